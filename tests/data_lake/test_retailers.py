from datetime import date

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


def test_an_id_survives_a_new_geocode_and_new_neighbours(read):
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
