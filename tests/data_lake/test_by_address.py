"""A user's lists with street addresses in place of coordinates."""

import pytest

from data_lake.downloads import addresses
from data_lake.errors import SourceError
from data_lake.geocoding.geocoder import Geocoder
from data_lake.readers.by_address import has_addresses, needs_addresses, placed_by_address
from tests.data_lake.test_columns import warnings
from tests.towns import write_ranges

KINDS = ["orders", "sites", "depots", "extra_supermarkets"]


@pytest.fixture
def place(read, tmp_path):
    blocks = [("Oak St", 101, 199, "07302", (0, 0), (1000, 0))]
    ranges = read("address_ranges", write_ranges(tmp_path / "ranges.geojson", blocks)).rows
    return lambda kind, text: placed_by_address(read(kind, text), kind, Geocoder([ranges]).find)


@pytest.mark.parametrize(
    ("titles", "cells"),
    [
        ("Address", '"151 Oak St Apt 2, Jersey City, NJ 07302"'),
        (
            "Email Address,Home Address,Apt #,City,State,ZIP",
            "a@example.org,151 Oak St,2,JC,NJ,7302",
        ),
        ("House Number,Street,Zip Code", "151.0,Oak St,7302.0"),
        ("Mailing Address,Delivery Address,Postal Code", "PO Box 1,151 Oak St,73021234"),
        ("Address Line 1,Address Line 2,Zip", "Sunrise Towers,151 Oak St,07302-1234"),
        ("What is your home address?,What is your ZIP code?", "151 Oak St 07302,07302"),
        ("Address,ZIP,Latitude,Longitude", "151 Oak St,07302,0,0"),
    ],
)
@pytest.mark.parametrize("kind", KINDS)
def test_an_address_in_any_layout(place, kind, titles, cells):
    parsed = place(kind, f"Name,{titles}\nAna,{cells}\n")
    assert parsed.rows[["matched_address", "located_by"]].to_numpy().tolist() == [
        ["151 Oak St, 07302", "address"]
    ]
    assert (len(parsed.rejected), warnings(parsed)) == (0, [])


MIXED = """name,address,zip,lat,lon
A,1 Nowhere Rd,07302,32.5,-86.6
B,151 Oak St,07302,,
C,221 Oak St,07302,,
D,PO Box 7,07302,,
E,,,,
"""


@pytest.mark.parametrize("kind", ["orders", "sites"])
def test_coordinates_win_and_every_other_row_is_accounted_for(read, place, kind):
    parsed = place(kind, MIXED)
    assert sorted(parsed.rows["located_by"].fillna("")) == ["", "address", "nearby_address"]
    assert parsed.rejected[["row_number", "reason"]].to_numpy().tolist() == [
        [5, "address_not_found"],
        [6, "no_coordinates"],
    ]
    lost, doubted = warnings(parsed)
    assert ("not found in row 5" in lost, "matched in row 4" in doubted) == (True, True)
    # With no address ranges, the file still runs, and its placed row has the same id.
    as_given = read(kind, MIXED)
    assert (has_addresses(as_given), needs_addresses(as_given, kind)) == (True, False)
    assert set(as_given.rows.iloc[:, 0]) < set(parsed.rows.iloc[:, 0])


@pytest.mark.parametrize("kind", ["depots", "extra_supermarkets"])
def test_no_depot_or_supermarket_is_left_out(place, kind):
    with pytest.raises(SourceError, match=r"row 5: the address was not found.*post office box"):
        place(kind, MIXED.removesuffix("E,,,,\n"))


def test_a_list_with_no_address_found_is_an_error_that_quotes_none(place):
    with pytest.raises(SourceError, match=r"row 2 \(1 more.*has its ZIP code") as error:
        place("orders", "name,address\nA,151 Oak St 10001\nB,153 Oak St 10001\n")
    assert "Oak" not in str(error.value)


def test_a_site_has_a_row_for_each_day_and_a_namesake_elsewhere(place):
    rows = ["151 Oak St,Tue 10-4", "151 oak street,Thu 10-4", "171 Oak St,Fri 10-4"]
    parsed = place("sites", "name,address,hours\n" + "".join(f"Pantry,{row}\n" for row in rows))
    assert sorted(parsed.rows["hours"]) == ["Fri 10:00-16:00", "Tue 10:00-16:00; Thu 10:00-16:00"]
    assert parsed.rejected["reason"].tolist() == ["duplicate"]


def test_a_file_of_roads_is_not_one_of_address_ranges(read, demo_files):
    with pytest.raises(SourceError, match="no LFROMHN or LFROMADD column"):
        read("address_ranges", demo_files["roads"])


def test_the_demo_finds_each_of_its_own_addresses(read, demo_files):
    rows = read("address_ranges", demo_files["address_ranges"]).rows
    find = Geocoder([rows]).find
    typed = rows["to_number"] + " " + rows["street"] + ", " + rows["zip"]
    assert [find(text)[2:] for text in typed[::20]] == [(t, False, None) for t in typed[::20]]


@pytest.mark.parametrize(
    ("fips", "file"),
    [
        ("34017", "2024_34017"),
        ("46113", "2024_46102"),
        ("09003", "2019_09003"),
        ("09110", "2024_09110"),
    ],
)
def test_the_download_is_of_a_year_that_has_the_county(fips, file):
    source = addresses.address_ranges_source({}, fips)
    assert source.origin.endswith(f"/TIGER{file[:4]}/ADDRFEAT/tl_{file}_addrfeat.zip")
    assert len(addresses.other_years(source)) == 3
