"""Addresses as people type them, on a map small enough to check by hand."""

import math
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely import Point

from data_lake.geocoding.geocoder import Geocoder, Match, NoMatch
from data_lake.readers.address_ranges import read_address_ranges
from tests.towns import meters, write_ranges

HERE, NEXT_DOOR, FAR = "36067", "36068", "36099"
STREETS = [
    *("Oak St", "Oak Hill Rd", "N Main St", "S Main St", "W 21st St", "St John's Ave", "E St NW"),
    *("East St", "US Hwy 90", "Co Rd 12", "Martin Luther King Jr Blvd", "Broadway", "Elm Ct"),
    *(
        "Berryhill Rd",
        "S 300 E",
        "Deer Park Dr",
        "Ave B",
        "Lot Rd",
        "Elm Ln",
        "State Hwy 7",
        "Ave N",
    ),
]
BLOCKS = [
    *((name, 101, 199, HERE, (0, 500 * n), (1000, 500 * n)) for n, name in enumerate(STREETS)),
    ("Oak St", 399, 301, HERE, (2000, 0), (1000, 0)),
    ("Oak St", 701, 799, NEXT_DOOR, (2000, 0), (2500, 0)),
    ("Oak St", 901, 999, FAR, (9000, 0), (9500, 0)),
    ("Oak Ct", 1501, 1599, HERE, (0, -500), (500, -500)),
    ("N Main St", 501, 599, HERE, (1000, 1000), (2000, 1000)),
    ("Broadway", 101, 199, FAR, (9000, 500), (9500, 500)),
    ("82nd St", "37-01", "37-99", HERE, (0, -1000), (500, -1000)),
    ("Lake Rd", "W1201", "W1299", HERE, (0, -1500), (500, -1500)),
    ("Pine Rd", 12301, 12399, HERE, (0, -2000), (500, -2000)),
]


@pytest.fixture(scope="module")
def ranges(tmp_path_factory):
    path = write_ranges(tmp_path_factory.mktemp("ranges") / "ranges.geojson", BLOCKS)
    return read_address_ranges(path).rows


@pytest.fixture(scope="module")
def find(ranges):
    return Geocoder([ranges]).find


@pytest.mark.parametrize(
    ("typed", "matched"),
    [
        *(
            (typed, "151 Oak St")
            for typed in [
                "151 OAK STREET",
                "151 Oak St., Apt. 4B, Prattville, Alabama",
                "151 oak st #4 prattville al",
                "151 oak st 2nd floor",
                "151 Oak St 4B",
                "151 Oak St North Bergen NJ",
                "151 Oak St St Louis MO",
                "151 Oak St Hartford CT",
                "151 Oak St & Elm Ave",
                "151 Oak St (blue door)",
                "151B Oak St",
                "151 B Oak St",
                "151 1/2 Oak St",
                "151-153 Oak St",
                "151, Oak St",
                "#151 Oak St",
                "Apt 4, 151 Oak St",
                "Unit 12 151 Oak St",
                "Sunrise Towers, 151 Oak St",
                "Sunrise Towers 151 Oak St",
                "PO Box 9, 151 Oak St",
            ]
        ),
        ("151 Oak Hill", "151 Oak Hill Rd"),
        ("151 Oakhill Road", "151 Oak Hill Rd"),
        ("151 North Main", "151 N Main St"),
        ("151 Main St. S.", "151 S Main St"),
        ("151N Main St", "151 N Main St"),
        ("151 West Twenty-First Street", "151 W 21st St"),
        ("151 w 21 st", "151 W 21st St"),
        ("151 Saint Johns Av", "151 St John's Ave"),
        ("151 E Street, N.W.", "151 E St NW"),
        ("151 East Street", "151 East St"),
        ("151 U.S. 90", "151 US Hwy 90"),
        ("151 Highway 90", "151 US Hwy 90"),
        ("151 County Road 12", "151 Co Rd 12"),
        ("151 CR-12 Lot 3", "151 Co Rd 12"),
        ("151 MLK Blvd", "151 Martin Luther King Jr Blvd"),
        ("151 Dr. Martin L. King, Jr. Blvd", "151 Martin Luther King Jr Blvd"),
        ("151 Broadway Prattville AL", "151 Broadway"),
        ("151 Berry Hill Rd", "151 Berryhill Rd"),
        ("151 South 300 East", "151 S 300 E"),
        ("151 Deer Park", "151 Deer Park Dr"),
        ("151 Avenue B", "151 Ave B"),
        ("151 Lot Rd", "151 Lot Rd"),
        ("37-15 82nd St", "37-15 82nd St"),
        ("3715 82nd St", "37-15 82nd St"),
        ("151 FL-7", "151 State Hwy 7"),
        ("W1251 Lake Rd", "W1251 Lake Rd"),
        ("12351 Pine Rd", "12351 Pine Rd"),
    ],
)
@pytest.mark.parametrize("ending", [f", {HERE}", f" {HERE}-1234, USA"])
def test_a_sure_match(find, typed, ending, matched):
    assert find(typed + ending)[2:] == (f"{matched}, {HERE}", False, None)


@pytest.mark.parametrize(
    ("typed", "matched", "doubt"),
    [
        (f"211 Oak St, {HERE}", "199 Oak St", "no range has its house number"),
        (f"751 Oak St, {HERE}", "751 Oak St", "its ZIP code differs"),
        (f"151 Berryhill Ave, {HERE}", "151 Berryhill Rd", "another type"),
        (f"151 Beryhil Rd, {HERE}", "151 Berryhill Rd", "spelled otherwise"),
        (f"551 Main St, {HERE}", "551 N Main St", "direction"),
        (f"151 S Mian St, {HERE}", "151 S Main St", "spelled otherwise"),
        ("951 Oak St", "951 Oak St", "no ZIP code"),
    ],
)
def test_a_doubtful_match_says_why(find, typed, matched, doubt):
    match = find(typed)
    assert (match.address.partition(",")[0], doubt in match.doubt) == (matched, True)
    assert match.is_nearby == ("no range" in doubt)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("P.O. Box 151", "post office box"),
        ("RR 2 Box 151", "post office box"),
        ("Oak St", "no house number"),
        ("Oak St & 21st St", "no house number"),
        ("151 Main St", "more than one place"),
        ("151 Elm", "more than one place"),
        ("151 E 21st St", "no street"),
        ("151 W 121st St", "no street"),
        ("151 N Ave", "no street"),
        ("151 E St SE", "no street"),
        ("151 State Hwy 90", "no street"),
        ("151 Oak Valley Rd", "no street"),
        ("551 S Main St", "no such house number"),
        ("1551 Oak St", "no such house number"),  # it is on Oak Ct
        ("951 Oak St", "no such house number"),  # it is in a far ZIP code
        ("151-399 Oak St", "no such house number"),  # either may be the apartment
        ("1251 Lake Rd", "no such house number"),
    ],
)
def test_what_is_never_guessed(find, typed, cause):
    assert cause in find(f"{typed}, Prattville, {HERE}").cause


def test_the_zip_code_tells_two_streets_apart(find):
    assert "its ZIP code" in find("151 Broadway").cause
    assert find(f"151 Broadway {FAR}").address == f"151 Broadway, {FAR}"
    assert "no street of the county" in find("151 Oak St, 10001").cause


@pytest.mark.parametrize(
    ("number", "at"), [(101, (20, 15)), (151, (510, 15)), (152, (510, -15)), (399, (1980, -15))]
)
def test_a_number_lies_along_its_range_on_its_own_side(find, number, at):
    assert math.dist(meters(*find(f"{number} Oak St {HERE}")[:2]), at) < 2


def test_between_sides_that_are_numbered_far_apart_the_point_stays_on_the_street(tmp_path):
    blocks = [
        ("Hwy 5", 1, 99, HERE, (0, 0), (0, 100)),
        ("Hwy 5", 101, 109, HERE, (0, 100), (500, 300), (1000, 100)),
        ("Hwy 5", 1, 99, HERE, (1000, 100), (1000, 0)),
    ]
    rows = read_address_ranges(write_ranges(tmp_path / "ranges.geojson", blocks)).rows
    match = Geocoder([rows.iloc[[0, 1, 5]]]).find(f"51 Hwy 5, {HERE}")
    x, y = meters(*match[:2])
    assert (abs(x - 500) < 120, y > 250, "two sides" in match.doubt) == (True, True, True)


WORDS = "151 12- # , Apt Oak St N E Main Hwy 90 US Box and 36067 1/2 Ct AL ( \u00e9 first"


@given(st.lists(st.sampled_from(WORDS.split())).map(" ".join) | st.text())
def test_any_text_gets_an_answer(find, text):
    assert isinstance(find(text), Match | NoMatch)


def test_real_ranges_give_back_their_own_addresses_in_any_order(shared):
    rows = read_address_ranges(shared / "data/addresses/tl_rd22_47075_edges.zip").rows
    finders = [Geocoder([some]).find for some in (rows, rows[::-1])]
    plain = rows[rows["from_number"].str.isdigit() & rows["zip"].notna()]
    for row in Random(0).sample(list(plain.itertuples()), 300):
        match, again = (find(f"{row.from_number} {row.street} {row.zip}") for find in finders)
        assert match == again
        street = rows.geometry[rows["street"] == row.street]
        assert min(line.distance(Point(match[:2])) for line in street) < 0.0002  # about 20 m
        assert match.doubt or row.geometry.distance(Point(match[:2])) < 0.005
