import json

import pytest

from data_lake.errors import SourceError

ORDERS = "order_id,lat,lng,totes,window_start,window_end\n"


@pytest.mark.parametrize(
    ("start", "end", "minutes"),
    [
        ("0", "90.5", [0, 90.5]),
        ("0", "240", [0, 240]),
        ("30", "90", [30, 90]),
        ("10", "90", [10, 90]),
        ("200", "240", [200, 240]),
        ("0", "900", [0, 900]),
        ("930 min", "1100 min", [930, 1100]),
        ("0", "11:00", [0, 120]),
        ("7:00", "20:00", [-120, 660]),
        ("1:00 AM", "3:00 PM", [-480, 360]),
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
        ("a,40.7,-74.1,1,1:00,3:00 PM\n", 'row 2: window_start is "1:00".*Add AM or PM'),
        ("a,40.7,-74.1,1,8:00,9:00 PM\n", "morning or afternoon"),
        ("a,40.7,-74.1,1,01:00:00,15:00:00\n", "morning or afternoon"),
        ("a,40.7,-74.1,1,2:00,\n", "morning or afternoon"),
        ("a,40.7,-74.1,1,9,11am\n", 'window_start is "9", which may be minutes or hours'),
        ("a,40.7,-74.1,1,9.30,11:00\n", "minutes or hours"),
        ("a,40.7,-74.1,1,8:00,11\n", "minutes or hours"),
        ("a,40.7,-74.1,1,9:00,10:00\nb,40.7,-74.1,1,9,11\n", "row 3.*minutes or hours"),
        ("a,40.7,-74.1,1,0,240\nb,40.7,-74.1,1,930,1100\n", "row 3.*without its colon"),
        ("a,40.7,-74.1,1,730,900\n", "without its colon"),
        ("a,40.7,-74.1,1,9:00,1100\n", "without its colon"),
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
    text += "C\t40.75\t(74.05)\n"
    assert read("depots", text).rows[["lon", "lat"]].to_numpy().tolist() == [[-74.05, 40.75]] * 3


def test_depots_may_share_a_name_but_none_is_left_out(read):
    text = "name,lat,lon\nTotal,40.7,-74.1\nTotal,40.8,-74.1\n"
    assert read("depots", text).rows["depot_id"].nunique() == 2
    with pytest.raises(SourceError, match=r"row 4: .*missing"):
        read("depots", text + "North,,\n")


def test_sites_from_a_point_layer(read):
    feature = {
        "type": "Feature",
        "properties": {"id": 12, "name": "Library", "capacity": 40},
        "geometry": {"type": "Point", "coordinates": [-74.1, 40.7]},
    }
    text = json.dumps({"type": "FeatureCollection", "features": [feature]})
    rows = read("sites", text.encode("utf-16")).rows.drop(columns="address")
    assert rows.iloc[0].tolist() == ["site-12", "Library", 40, -74.1, 40.7]


@pytest.mark.parametrize(
    "titles",
    ["crates,delivery_start,delivery_end", "Boxes,From,To", "size,ready_time,due_time"],
)
def test_sizes_and_windows_under_ordinary_names(read, titles):
    rows = read("orders", f"id,lat,lon,{titles}\na,40.7,-74.1,3,9:00,10:00\n").rows
    assert rows.iloc[0, 3:].tolist() == [3, 60, 120]


def test_a_header_in_minutes_settles_the_reading(read):
    text = "id,lat,lon,start (min),end (min)\na,40.7,-74.1,930,1100\nb,40.7,-74.1,9,11\n"
    assert read("orders", text).rows["window_end_min"].tolist() == [1100, 11]


@pytest.mark.parametrize("title", ["Time slot", "deliveryTime", "arrive_by", "when", "n_crates"])
def test_an_unread_window_or_size_is_refused(read, title):
    with pytest.raises(SourceError, match=title):
        read("orders", f"id,lat,lon,{title}\na,40.7,-74.1,9am - 11am\n")


def test_other_times_are_harmless(read):
    titles = "ordered_at,time,delivery_date,delivery_address,po_box"
    rows = read("orders", f"id,lat,lon,{titles}\na,40.7,-74.1,9:00,9:00,2025-03-01,x,1\n").rows
    assert rows["window_start_min"].isna().all()


@pytest.mark.parametrize("kind", ["orders", "depots", "sites"])
def test_a_cut_off_file_is_refused_where_that_can_be_told(read, kind):
    def text(full_rows, last):
        rows = "".join(f"{n},N{n},40.7,-74.1,x\n" for n in range(full_rows))
        return f"id,name,lat,lon,note\n{rows}{last}"

    for cut in (text(2, "z,Z,40."), text(10, "z,Z,40.7,-74.")):
        with pytest.raises(SourceError, match="cut off in its last row"):
            read(kind, cut)
    for whole, rows in [
        (text(2, "z,Z,40.7,-74.1"), 3),
        (text(10, "z,Z,40.7,-74.1\n"), 11),
        (text(10, "y,Y,40.7,-74.1\nz,Z,40.7,-74.1"), 12),
        (text(10, "Total,10"), 10),
    ]:
        assert len(read(kind, whole).rows) == rows
