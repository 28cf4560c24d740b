"""An orders file as an intake form gives it."""

import pytest

from data_lake.errors import SourceError
from tests.data_lake.test_columns import orders, warnings


@pytest.mark.parametrize(
    ("titles", "cells"),
    [
        ("Name,Phone,Homebound", "Ana Ruiz,555-0100,yes"),
        ("Last Name,First Name,Cell Phone,Home-bound?", "Ruiz,Ana,555-0100,X"),
        ("Name - First Name,Name - Last Name,Phone Number,Homebound", "Ana,Ruiz,555-0100,y"),
        ("Name (Prefix),Name (First),Name (Last),Phone,Homebound", "Ms.,Ana,Ruiz,555-0100,y"),
        ("Client Name,Phone (home),Phone (work),homebound", "Ana Ruiz,555-0100,555-0199,TRUE"),
        (
            "What is your name?,Emergency contact phone,Best phone to reach you,Are you homebound?",
            "Ana Ruiz,555-0199,555-0100,Yes - uses a walker",
        ),
    ],
)
def test_a_forms_columns(read, titles, cells):
    parsed = read("orders", orders(titles, cells))
    found = parsed.rows.loc[0, ["name", "phone", "homebound"]].tolist()
    assert (found, warnings(parsed)) == (["Ana Ruiz", "555-0100", True], [])


@pytest.mark.parametrize(
    ("cells", "weights"),
    [
        (["3", "5.0E-01", ""], [3, 0.5, 1]),
        (["High", "low"], [2, 0.5]),
        (["1", "0", "yes"], [2, 1, 2]),
    ],
)
def test_priority_is_a_weight(read, cells, weights):
    assert read("orders", orders("Priority", *cells)).rows["priority"].fillna(1).tolist() == weights


@pytest.mark.parametrize(("name", "value"), [("homebound", [True]), ("priority", [])])
def test_a_cell_that_cannot_be_read_is_named_but_not_quoted(read, name, value):
    text = orders(name, "ask Mrs. Ruiz")
    parsed = read("orders", text)
    assert list(parsed.rows.get(name, [])) == value
    with pytest.raises(SourceError) as error:
        read("orders", text, columns={name: name})
    for message in (*warnings(parsed), str(error.value)):
        assert f'"{name}" cannot be read in row 2' in message
        assert "Ruiz" not in message


def test_a_file_with_no_header_is_not_quoted(read):
    with pytest.raises(SourceError, match="its header is: missing") as error:
        read("orders", "Ana Ruiz,555-0100,12 Oak St\n")
    assert "Ruiz" not in str(error.value)


def test_an_id_is_made_from_the_name_and_address_and_never_changes(read):
    def ids(*rows):
        text = "name,address,apt,lat,lon\n" + "".join(f"{row},-74.1\n" for row in rows)
        return read("orders", text).rows["order_id"].tolist()

    assert ids("Ana Ruiz,12 N Oak St,4,40.7") == ["hh-14c0eedc3962"]
    assert ids('"RUIZ, Ana",12 North Oak Street Apt. 4,,40.8') == ["hh-14c0eedc3962"]
    others = ["Ana Ruiz,12 N Oak St,5,40.7", "Eva Ruiz,12 N Oak St,4,40.7", "Ana Ruiz,,,40.7"]
    assert len({"hh-14c0eedc3962", *ids(*others)}) == 4


def test_of_a_form_sent_twice_the_later_counts(read):
    text = (
        "name,address,totes,lat,lon\n{0},12 Oak St,1,40.7,-74.1\n{0},12 oak street,2,40.7,-74.1\n"
    )
    parsed = read("orders", text.format("Ana"))
    assert parsed.rows["totes"].tolist() == [2]
    assert parsed.rejected[["row_number", "reason"]].to_numpy().tolist() == [[2, "duplicate"]]
    assert "row 2" in warnings(parsed)[0]
    with pytest.raises(SourceError, match="rows 2, 3 have one place, and no name or id"):
        read("orders", text.format(""))


def test_a_household_with_no_place_keeps_its_name(read):
    parsed = read("orders", "name,phone,lat,lon\nAna,1,40.7,-74.1\nEva,2,,\n,3,,\n,4,,\n")
    assert parsed.unplaced["phone"].tolist() == ["2", "3", "4"]
    assert parsed.rejected["record"].tolist() == parsed.unplaced["order_id"].tolist()


@pytest.mark.parametrize(
    ("title", "exact", "rough"),
    [
        ("Accuracy Type", "range_interpolation", "place"),
        ("Geocodio Accuracy Score", "1", "0.33"),
        ("location_type", "ROOFTOP", "APPROXIMATE"),
        ("Addr_type", "PointAddress", "Postal"),
        ("addresstype", "building", "town"),
        ("confidence", "1", "0.6"),
        ("Precision", "Parcel centroid", "ZIP centroid"),
    ],
)
def test_a_point_that_its_geocoder_calls_rough_gets_a_warning(read, title, exact, rough):
    (warning,) = warnings(read("orders", orders(title, exact, rough, "")))
    assert f'"{title}" marks 1 of the 3 rows as placed only roughly' in warning
    assert "(row 3)" in warning


@pytest.mark.parametrize(
    ("title", "cells", "is_doubted"),
    [
        ("notes", [""] * 10, True),
        ("notes", [""] * 9, False),
        ("address", [f"{n} Oak St" for n in range(5)], True),
        ("address", [f"12 Oak St Apt {n}" for n in range(30)], False),
        ("accuracy", ["rooftop"] * 30, False),
    ],
)
def test_many_homes_at_one_point_get_a_warning_unless_in_one_building(
    read, title, cells, is_doubted
):
    found = warnings(read("orders", orders(title, *cells)))
    assert ["share their point" in warning for warning in found] == [True] * is_doubted


@pytest.mark.parametrize(
    "text",
    [
        "Id,Start time,Completion time,Name,Name2,Address,Apt,ZIP\n"
        "1,1/2/26 10:00:01,1/2/26 10:04:00,Front Desk,Ana Ruiz,12 Oak St,4,07302\n",
        "Id,Start time,Completion time,Name,Address,Apt,ZIP\n"
        "1,1/2/26 10:00:01,1/2/26 10:04:00,Ana Ruiz,12 Oak St,4,07302\n",
        "RecipientLastName,LocationLatitude,LocationLongitude,DistributionChannel,Name,Address,ZIP\n"
        ',40.7,-74.1,anonymous,Ana Ruiz,"12 Oak St, #4",07302\n',
        "Name,Mailing Street,Line 2,Mailing Zip/Postal Code\nAna Ruiz,12 Oak St,4,07302\n",
    ],
    ids=["Microsoft Forms", "signed in", "Qualtrics", "Salesforce"],
)
def test_a_forms_answers_are_read_and_not_what_its_program_adds(read, text):
    [row] = read("orders", text).unplaced.dropna(axis=1).to_dict("records")
    assert (row["name"], row["typed_address"]) == ("Ana Ruiz", "12 Oak St, #4, 07302")
    assert "window_start_min" not in row


def test_the_settings_may_name_a_column_that_a_form_adds(read):
    text = orders("Start time,Completion time", "9:00,11:00")
    rows = read("orders", text, columns={"window_start": "Start time"}).rows
    assert rows["window_start_min"].tolist() == [60]


@pytest.mark.parametrize("title", ["Are you able to leave your home?", "Needs home delivery"])
def test_a_question_that_may_mean_homebound_is_named(read, title):
    (warning,) = warnings(read("orders", orders(title, "no")))
    assert "nobody counts as homebound" in warning
    assert not warnings(read("orders", orders(title, "no"), columns={"homebound": title}))


def test_totes_may_have_an_exponent(read):
    assert read("orders", orders("Totes", "1E+00", "1.2e1")).rows["totes"].tolist() == [1, 12]
