"""Which column is taken for what, and what the user is told of the rest."""

import pytest

from data_lake.errors import SourceError


def orders(titles, *rows):
    lines = [f"{n},40.7,-74.1,{row}\n" for n, row in enumerate(rows)]
    return f"order_id,lat,lon,{titles}\n" + "".join(lines)


def warnings(parsed):
    return [notice for notice in parsed.notices if notice.startswith("Warning:")]


def test_every_column_is_accounted_for(read):
    text = "ID,Stop #,Notes,Order Count,Box Type,Latitude,Longitude\n1,1,,5,BASIC,40.7,-74.1\n"
    assert read("orders", text).notices == (
        'Columns read: "ID" as order_id, "Latitude" as latitude, "Longitude" as longitude, '
        '"Order Count" as totes. Ignored: "Stop #", "Notes", "Box Type".',
    )


@pytest.mark.parametrize(
    "title",
    [
        *("Order Count", "Box Count", "PackageCount", "Load", "Bags", "# of Boxes", "num_bags"),
        *("Quantity", "Qty (boxes)", "Totes (optional)", "Totes (40 lbs each)", "Boxes (each)"),
    ],
)
def test_a_count_of_containers_is_totes(read, title):
    parsed = read("orders", orders(title, 5, ""))
    assert (parsed.rows["totes"].tolist(), warnings(parsed)) == ([5, 1], [])


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        *[(title, 34) for title in ("Quantity (items)", "Size [lbs]", "Size (household)", "Meals")],
        *[(title, 3) for title in ("Boxes (kg)", "Weight", "Item Count", "HouseholdSize", "Box #")],
        ("Bags", "paper"),
        ("Load", 0.5),
        ("Order Count", 0),
    ],
)
def test_any_other_size_is_left_unread_with_a_warning(read, title, cell):
    parsed = read("orders", orders(title, cell))
    assert parsed.rows["totes"].tolist() == [1]
    (warning,) = warnings(parsed)
    assert f'"{title}" was ignored, but it looks like a size' in warning


def test_of_two_sizes_the_one_in_totes_is_read_and_of_two_guesses_neither(read):
    text = orders("Quantity (items),Quantity (totes)", "34,2")
    assert read("orders", text).rows["totes"].tolist() == [2]
    parsed = read("orders", orders("Box Count,Bags", "3,2"))
    assert (parsed.rows["totes"].tolist(), len(warnings(parsed))) == ([1], 2)


def test_large_numbers_under_a_vague_header_are_doubted_until_the_settings_confirm_them(read):
    text = orders("Quantity", 34)
    assert "goes up to 34" in warnings(read("orders", text))[0]
    assert warnings(read("orders", text, columns={"totes": "quantity"})) == []
    assert warnings(read("orders", orders("Totes", 34))) == []


@pytest.mark.parametrize(
    ("title", "cells", "likeness"),
    [
        ("ETA", ["soon", "late"], "time"),
        ("Service Minutes", [5, 10], "time"),
        ("Horario", ["Mon 9-11", "2 pm"], "time"),
        ("Delivery Day", ["Mon", "Thu"], "time"),
        ("STATUS", ["Open", "Open"], "status"),
        ("isActive", [1, 0], "status"),
        ("Remarks", ["", "Permanently closed in May"], "even row 3"),
        ("Daily Limit", [20, 30], "size"),
        ("Capacity (sq ft)", [2000, 3000], "size"),
    ],
)
@pytest.mark.parametrize("kind", ["orders", "sites", "depots"])
def test_an_ignored_column_that_may_matter_gets_a_warning(read, kind, title, cells, likeness):
    text = f"id,name,lat,lon,{title}\n1,A,40.7,-74.1,{cells[0]}\n2,B,40.8,-74.1,{cells[1]}\n"
    if kind == "sites" and likeness == "status":
        assert f'"{title}" as status' in read(kind, text).notices[0]
        return
    (warning,) = warnings(read(kind, text))
    assert f'"{title}"' in warning
    assert likeness in warning
    assert warnings(read(kind, text, columns={"ignore": [title]})) == []


def test_harmless_columns_get_no_warning(read):
    titles = "Phone,County,Unit,PO Box,Created At,Order Date,Delivery Date,Status,Notes"
    cells = "555-0100,Hudson,{0},12,9:0{0},3/{0}/25,3/9/25,,Gate is closed"
    assert warnings(read("orders", orders(titles, cells.format(1), cells.format(2)))) == []


@pytest.mark.parametrize(
    "titles",
    [
        "AgencyNo,AgencyName",
        "Contact Name,Organization",
        "Agency Name,Distribution Site Name",
        "County Name,Food Pantry",
        "Last Name,Congregation Name",
        "FID,FACILITY_NAM",
    ],
)
@pytest.mark.parametrize("kind", ["sites", "depots"])
def test_a_place_is_named_by_the_likeliest_column(read, kind, titles):
    rows = read(kind, f"{titles},Site Latitude,Site Longitude\n7,Oak Pantry,40.7,-74.1\n").rows
    assert rows.iloc[0, 1] == "Oak Pantry"


def test_a_guess_between_two_columns_is_left_to_the_user(read):
    text = "Client ID,Pickup Lat,Pickup Lng,Drop Lat,Drop Lng\nc1,40.1,-74.9,40.7,-74.1\n"
    with pytest.raises(SourceError, match=r"no latitude or longitude column.*`columns` setting"):
        read("orders", text)
    rows = read("orders", text, columns={"latitude": "Drop Lat", "longitude": "drop_lng"}).rows
    assert rows.iloc[0, :3].tolist() == ["c1", -74.1, 40.7]


def test_the_settings_overrule_the_usual_headers(read):
    text = orders("Totes,Meals,Slot A,Slot B,From", "9,4,9:00,10:00,Pantry")
    columns = {"totes": "Meals", "window_start": "Slot A", "window_end": "Slot B"}
    assert read("orders", text, columns=columns).rows.iloc[0, 3:].tolist() == [4, 60, 120]
    parsed = read("orders", text, columns={"ignore": ["Totes", "Slot A", "Slot B", "From", "Gone"]})
    assert parsed.rows["totes"].tolist() == [1]
    assert parsed.rows["window_start_min"].isna().all()


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"totes": "Sacks"}, 'no "Sacks" column .*its header is: order_id'),
        ({"tote": "Bags"}, '"tote".*Use one of: order_id, latitude'),
        ({"totes": "Bags", "ignore": "bags"}, '"Bags" twice'),
        ({"totes": ["Bags", "Boxes"]}, "one header"),
    ],
)
def test_a_mistake_in_naming_columns_is_refused(read, columns, cause):
    with pytest.raises(SourceError, match=cause):
        read("orders", orders("Bags", 2), columns=columns)


@pytest.mark.parametrize("open_end", ["", "any", "Anytime", "end of day"])
def test_a_window_may_be_open_at_one_end(read, open_end):
    rows = read("orders", orders("Earliest Time,Latest Time", f"2:00 PM,{open_end}")).rows
    assert rows["window_start_min"].tolist() == [360]
    assert rows["window_end_min"].isna().all()


def test_a_deadline_at_the_days_start_gets_a_warning(read):
    text = orders("Latest Time", "9:00", "8:00")
    assert "row 3 has no start" in warnings(read("orders", text))[0]
    assert warnings(read("orders", text, day_start="07:00")) == []
