import json

import pytest

from data_lake.errors import SourceError

ORDERS = "order_id,lat,lng,totes,window_start,window_end\n"


@pytest.mark.parametrize(
    ("start", "end", "minutes"),
    [
        ("0", "90.5", [0, 90.5]),
        ("9:30", "2:15 PM", [30, 315]),
        ("8am", "12 p.m.", [-60, 180]),
        ("2025-03-01 09:00:00", "2025-03-01 10:00:00", [0, 60]),
    ],
)
def test_windows_are_minutes_from_the_days_start(read, start, end, minutes):
    rows = read("orders", f"{ORDERS}007,40.7,-74.1,,{start},{end}\n", day_start="09:00").rows
    assert rows.iloc[0].tolist() == ["007", -74.1, 40.7, 1, *minutes]


def test_rows_with_no_place_are_listed_and_the_rest_kept(read):
    parsed = read("orders", ORDERS + "a,40.7,-74.1\nb,,\nc,0,0\nd,48.9,2.4\nTotal,89.6,-71.7\n")
    assert parsed.rows["order_id"].tolist() == ["a"]
    assert parsed.rejected.set_index("record")["reason"].to_dict() == {
        "b": "no_coordinates",
        "c": "zero_coordinates",
        "d": "outside_us",
        "Total": "total_row",
    }


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("a,40.7,-74.1\nb,-74.1,40.7\n", "row 3: .*swapped"),
        ("a,40.7,74.1\n", "minus sign"),
        ("a,4968191,-8248774\n", "not degrees"),
        ("a,forty,-74.1\n", 'lat is "forty"'),
        ("a,0,0\n", "0,0"),
        ("a,40.7,-74.1\na,40.8,-74.1\n", r'duplicate order_id: "a" \(rows 2, 3\)'),
        (",40.7,-74.1\n", "order_id is blank"),
        ("1.23457E+11,40.7,-74.1\n", "rounded"),
        ("a,40.7,-74.1,0\n", 'totes is "0"'),
        ("a,40.7,-74.1,1.5\n", 'totes is "1.5"'),
        ("a,40.7,-74.1,1,11:00,1:00\n", "before the window's start"),
        ("a,40.7,-74.1,1,1:00,2:00\n", "Add PM"),
        ("a,40.7,-74.1,1,9,11.30\n", "minutes or hours"),
        ("a,40.7,-74.1,1,0.375,0.5\n", "minutes or hours"),
        ('a,40.7,-74.1,1,0,"1,200"\n', "two ways"),
        ("a,40.7,-74.1,1,soon,\n", "not a time"),
        ("a,40.7,-74.1,1,2025-03-01 09:00,2025-03-02 10:00\n", "several days"),
    ],
)
def test_a_slip_in_the_orders_is_named(read, body, cause):
    with pytest.raises(SourceError, match=cause):
        read("orders", ORDERS + body)


def test_a_window_under_an_unknown_header_is_not_ignored(read):
    with pytest.raises(SourceError, match='"Delivery window" is not one that is read'):
        read("orders", "order_id,lat,lon,Delivery window\na,40.7,-74.1,9:00-11:00\n")


def test_degrees_as_people_write_them(read):
    text = "name\tLatitude (N)\tLong\nA\t40°45'00\"N\t74°03'00\"W\nB\t40.75°\t\u221274,05\n"
    assert read("depots", text).rows[["lon", "lat"]].to_numpy().tolist() == [[-74.05, 40.75]] * 2


def test_depots_may_share_a_name_but_none_is_left_out(read):
    text = "name,lat,lon\nTotal,40.7,-74.1\nTotal,40.8,-74.1\n"
    assert read("depots", text).rows["depot_id"].nunique() == 2
    with pytest.raises(SourceError, match=r"row 4: .*missing"):
        read("depots", text + "North,,\n")
    with pytest.raises(SourceError, match=r"row 4: .*duplicate"):
        read("depots", text + "Total,40.8,-74.1\n")


def test_sites_from_a_point_layer(read):
    feature = {
        "type": "Feature",
        "properties": {"id": 12, "name": "Library", "capacity": 40},
        "geometry": {"type": "Point", "coordinates": [-74.1, 40.7]},
    }
    text = json.dumps({"type": "FeatureCollection", "features": [feature]})
    rows = read("sites", text.encode("utf-16")).rows.drop(columns="address")
    assert rows.iloc[0].tolist() == ["site-12", "Library", 40, -74.1, 40.7]
