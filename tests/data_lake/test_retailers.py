import time
from datetime import date, timedelta

import pytest
from pandas.testing import assert_frame_equal

from data_lake.errors import SourceError
from data_lake.readers.retailers import combine

OLD = "Store_Name,Longitude,Latitude,Address,City,State\n"
NEW = "X,Y,Record_ID,Store_Name,Store_Street_Address,Store_Type,Latitude,Longitude\n"
HISTORY = """
Record ID,Store Name,Street Number,Street Name,Latitude,Longitude,Authorization Date,End Date
1,Old name,5,Elm St,40.7,-74.1,1/1/1930,6/30/2010
1,New name,5,Elm St,40.7,-74.1,6/30/2010,
2,Closed,6,Elm St,40.7,-74.1,2/3/2005,12/31/2012
3,Backwards,7,Elm St,40.7,-74.1,2/3/2011,2/3/2009
"""


@pytest.mark.parametrize(
    ("as_of", "names"),
    [
        (None, ["New name"]),
        (date(2004, 1, 1), ["Old name"]),
        (date(2010, 6, 30), ["New name", "Closed"]),
        (date(2012, 12, 31), ["New name", "Closed"]),
        (date(2013, 1, 1), ["New name"]),
    ],
)
def test_a_date_picks_the_spells_that_cover_it(read, as_of, names):
    parsed = read("retailers", HISTORY, as_of=as_of)
    assert parsed.rows["store_name"].tolist() == names
    assert parsed.rows["address"][0] == "5 Elm St"
    assert len(parsed.rows) + len(parsed.rejected) == 4


def test_a_date_that_the_file_cannot_show_is_refused(read):
    with pytest.raises(SourceError, match="no row is a usable store"):
        read("retailers", HISTORY, as_of=date(1920, 1, 1))
    with pytest.raises(SourceError, match="historical file"):
        read("retailers", OLD + "A,-74.1,40.7,,,\n", as_of=date(2010, 1, 1))


def test_each_row_left_out_has_its_reason(read):
    good = "".join(f"Store {n},-74.1,40.7,1 Elm St,Bayonne,NJ\n" for n in range(5))
    bad = "B,0,0,,,\nC,4.8,52.4,,,\nD,40.7,-74.1,,,\nE,,,,,\n,-74.1,40.7,,,NJ\nF,-74.1,40.7,,,,NJ\n"
    parsed = read("retailers", OLD + good + bad + "STORE 0,-74.1001,40.7,1 ELM ST.,Bayonne,NJ\n")
    assert len(parsed.rows) == 5
    assert parsed.rejected.set_index("row_number")["reason"].to_dict() == {
        2: "duplicate",
        7: "zero_coordinates",
        8: "outside_us",
        9: "swapped_coordinates",
        10: "no_coordinates",
        11: "no_name",
        12: "extra_cells",
    }


def test_swapped_columns_are_named(read):
    with pytest.raises(SourceError, match="swapped"):
        read("retailers", OLD + "A,40.7,-74.1,,,\nB,40.8,-74.2,,,\n")


def test_an_id_survives_a_new_geocode_and_new_neighbors(read):
    before = read("retailers", OLD + "CVS,-74.1,40.7,1 Elm St,Bayonne,NJ\n").rows
    after = OLD + "Deli,-74.1,40.7,1 Elm St,Bayonne,NJ\nCVS,-74.1004,40.7,1 ELM ST,Bayonne,NJ\n"
    ids = read("retailers", after).rows.set_index("store_name")["store_id"]
    assert ids["CVS"] == before["store_id"][0] != ids["Deli"]


def test_namesakes_are_distinct_when_far_apart_or_without_an_address(read):
    rows = "CVS,-74.1,40.7,,,\nCVS,-74.101,40.7,,,\nX,-74.1,40.7,Rt 1,,\nX,-74.2,40.7,Rt 1,,\n"
    assert read("retailers", OLD + rows).rows["store_id"].nunique() == 4


def test_files_in_different_layouts_combine_in_any_order(read):
    old = read("retailers", OLD + "CVS,-74.1,40.7,1 Elm Street,,\nDeli,-74.1,40.7,1 Elm St,,\n")
    cvs = "-8248774,4968191,{},CVS PHARMACY 46,{} Elm St,Other,40.7002,-74.1\n"
    new = read("retailers", NEW + cvs.format(11, 1) + cvs.format(12, 90))
    again = read("retailers", NEW + cvs.format(12, 90))
    both = combine([old, new, again])
    assert both.rows["store_name"].tolist() == ["CVS PHARMACY 46", "CVS PHARMACY 46", "Deli"]
    assert both.rejected["reason"].tolist() == ["duplicate_across_files"] * 2
    assert_frame_equal(combine([again, new, old]).rows, both.rows)


def spells(*rows):
    """Each row is a name, a type, a house number and a street, and may add its two dates."""
    lines = [
        f"{n},{name},{kind},{number},{street},40.7,{-74.1 - n * 1e-5},{','.join(dates) or ','}"
        for n, (name, kind, number, street, *dates) in enumerate(rows, 1)
    ]
    header = "Record ID,Store Name,Store Type,Street Number,Street Name,Latitude,Longitude,"
    return "\n".join([f"{header}Authorization Date,End Date", *lines, ""])


def test_a_spell_is_open_until_its_last_day_has_passed(read):
    days = [str(date.today() + timedelta(days=n)) for n in (-2, 2)]
    text = spells(
        ("Ended", "", 1, "Elm", "1/1/2010", days[0]),
        ("Ending", "", 2, "Elm", "1/1/2010", days[1]),
        ("Never", "", 3, "Elm", "1/1/2010", "12/31/9999"),
        ("Soon", "", 4, "Elm", days[1], ""),
    )
    parsed = read("retailers", text)
    assert parsed.rows["store_name"].tolist() == ["Ending", "Never"]
    assert parsed.rejected["reason"].tolist() == ["authorisation_ended", "not_yet_authorised"]
    assert f"2 of them, the first until {days[1]}" in parsed.notices[0]


def test_a_list_that_was_read_before_is_judged_on_the_day_of_each_run(read, monkeypatch):
    now, days = time.time(), [str(date.today() + timedelta(days=n)) for n in (2, 5)]
    text = spells(
        ("Ending", "", 1, "Elm", "1/1/2010", days[0]),
        ("Never", "", 2, "Elm", "1/1/2010", "12/31/9999"),
        ("Soon", "", 3, "Elm", days[1], ""),
    )
    ending, soon = ["Ending", "Never"], ["Never", "Soon"]
    for later, names in {0: ending, 2: ending, 3: ["Never"], 4: ["Never"], 5: soon}.items():
        monkeypatch.setattr(time, "time", lambda later=later: now + later * 86_400)
        assert sorted(read("retailers", text).rows["store_name"]) == names


@pytest.mark.parametrize(
    ("as_of", "warning"),
    [
        (date(2005, 12, 31), "complete only from 2006"),
        (date(2006, 1, 1), None),
        (date(2012, 12, 31), None),
        (date(2013, 1, 1), "ends in 2012"),
    ],
)
def test_a_date_outside_the_lists_years_gets_a_warning(read, as_of, warning):
    never_ends = "4,Open,8,Elm St,40.7,-74.1,2/3/2011,12/31/9999\n"
    notices = read("retailers", HISTORY + never_ends, as_of=as_of).notices
    assert [n.startswith("Warning:") and warning in n for n in notices] == [True] * bool(warning)


@pytest.mark.parametrize(
    "titles",
    ["street_num,street_name", "HouseNumber,Street", "Street_Num,Street_Nam", "St No,Address"],
)
@pytest.mark.parametrize("kind", ["retailers", "sites"])
def test_an_address_keeps_its_house_number(read, kind, titles):
    text = f"store_name,{titles},x,y\nA,410.0,Main St,-74.1,40.7\nB,7,1st Ave,-74.2,40.7\n"
    assert sorted(read(kind, text).rows["address"]) == ["410 Main St", "7 1st Ave"]


@pytest.mark.parametrize("has_ids", [True, False])
def test_a_store_listed_again_is_one_store_under_its_latest_name(read, has_ids):
    text = spells(
        ("7-Eleven 101", "Convenience Store", 1, "Main St", "1/5/2010", ""),
        ("7 Eleven Store #23 101B", "Other", 1, "Main St", "1/5/2021", ""),
        ("7-ELEVEN #101A", "Convenience Store", 1, "Main Street", "1/5/2016", ""),
    )
    parsed = read("retailers", text if has_ids else text.replace("Record ID", "row"))
    assert parsed.rows["store_name"].tolist() == ["7 Eleven Store #23 101B"]
    assert parsed.rejected[["row_number", "reason"]].to_numpy().tolist() == [
        [2, "duplicate"],
        [4, "duplicate"],
    ]


@pytest.mark.parametrize(
    "pair",
    [
        [("ABC Store 17H", "", 1, "Main St"), ("ABC Store 39", "", 1, "Main St")],
        [("CVS", "", 1, "Main St"), ("CVS", "", 12, "Main St")],
        [("Safeway", "", 1, "Main St"), ("Safeway Fuel", "", 1, "Main St")],
        [("Miller", "Supermarket", 1, "Main St"), ("Miller", "Farmers' Market", 1, "Main St")],
        [("Flash", "", "", "Hwy 54 & Oak"), ("Flash", "", "", "Hwy 54 & Elm")],
    ],
)
def test_stores_at_one_spot_stay_apart_when_anything_disagrees(read, pair):
    assert len(read("retailers", spells(*pair)).rows) == 2


def test_only_a_list_that_is_not_as_usda_wrote_it_has_its_columns_told(read, demo_files):
    assert read("retailers", demo_files["retailers"]).notices == ()
    text = "Store_Name,Longitude,Latitude,Hours,Status\nA,-74.1,40.7,9-5,Closed\n"
    told, warning = read("retailers", text).notices
    assert told.endswith('Ignored: "Hours", "Status".')
    assert warning.startswith('Warning: the column "Status"')
