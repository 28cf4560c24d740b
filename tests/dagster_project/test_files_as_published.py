"""Files that once made a desert or a district appear or vanish, through the whole pipeline."""

import pytest

from tests.running import row, rows, run
from tests.towns import NO_PROGRAMS, degrees, section, write_areas, write_csv

pytestmark = pytest.mark.xdist_group("files as published")

SHORE, INLAND = "01055020100", "01055020200"


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    """SHORE is a desert only by its density on land, the metro's median and its shops' kinds."""
    folder = tmp_path_factory.mktemp("published")
    tracts = [((0, 0, 2000, 9000), {"GEOID": SHORE}), ((2000, 0, 6000, 1000), {"GEOID": INLAND})]
    write_areas(folder / "tracts.geojson", tracts)
    blocks = [
        ((0, 0, 2000, 1000), {"GEOID20": f"{SHORE}1000", "POP20": 2400}),
        ((0, 1000, 2000, 9000), {"GEOID20": f"{SHORE}0001", "POP20": 0}),
        ((2000, 0, 6000, 1000), {"GEOID20": f"{INLAND}1000", "POP20": 2400}),
    ]
    write_areas(folder / "blocks.geojson", blocks)
    stores = {"Food Depot": 4000, "Fiesta Mart Video": 900, "Bottom Dollar Bait": 1100}
    listed = [[name, *degrees(x, 500)] for name, x in stores.items()]
    write_csv(folder / "stores.csv", ["Store_Name", "Longitude", "Latitude"], listed)
    estimates = [
        [SHORE, "Census Tract 201", "B08201_002", 400],
        [SHORE, "Census Tract 201", "B19113_001", 72_000],
        [INLAND, "Census Tract 202", "B19113_001", 120_000],
        ["23460", "Example, AL Metro Area", "B19113_001", 100_000],
    ]
    write_csv(folder / "acs.csv", ["GEOID", "NAME", "variable", "estimate"], estimates)
    wards = [("Ash", 0, 2000), ("Oak", 2000, 6000), ("Elm", 9000, 9900)]
    areas = [((west, 0, east, 1000), {"TOWN": name, "WARD": 1}) for name, west, east in wards]
    write_areas(folder / "wards.geojson", areas)
    county = section(
        "counties",
        fips="01055",
        deserts="current",
        roads="straight-line",
        retailers="stores.csv",
        tracts="tracts.geojson",
        blocks="blocks.geojson",
        acs="acs.csv",
        districts="wards.geojson",
        district_name=["TOWN", "WARD"],
    )
    scenario = section("scenarios", partners="all", effort=0.05, frontier=False)
    (folder / "settings.toml").write_text(NO_PROGRAMS + county + scenario)
    return folder / "home", run(folder / "home", folder / "settings.toml").stdout


def test_the_desert_is_found(town):
    desert = row(town[0], "from desert_reasons where is_desert")
    assert (desert["tract_geoid"], desert["income_limit_usd"]) == (SHORE, 80_000)
    assert rows(town[0], "select store_name from supermarkets") == [("Food Depot",)]
    assert row(
        town[0], "from notices where message like '%no store number: 1, such as Food Depot%'"
    )


def test_each_district_is_kept_or_named(town):
    assert rows(town[0], "select district, customers from district_results order by all") == [
        ("Ash 1", 120),
        ("Oak 1", 0),
    ]
    assert row(town[0], "from notices where message like '%are left out: Elm 1.'")


def test_the_missing_state_median_is_noticed(town):
    assert row(town[0], "from notices where message like '%not give the state''s median%'")


_DESERT = (
    "select tract_geoid, households_no_vehicle, poverty_rate from desert_reasons where is_desert"
)
_WARDS = "select district, customers from district_results order by all"
RIGHT = {
    "acs-error-columns": (_DESERT, [(SHORE, 400, 0.35)]),
    "acs-id-in-parts": (_DESERT, [(SHORE, 400, 0.35)]),
    "acs-long-rows": (_DESERT, [(SHORE, 400, 0.35)]),
    "lakefront-tract": (_DESERT, [(SHORE, 400, 0.35)]),
    "metro-five-digits": (
        "select tract_geoid, income_limit_usd from desert_reasons where is_desert",
        [(SHORE, 80_000)],
    ),
    "kmz-wards": (_WARDS, [("East Ward", 0), ("West Ward", 120)]),
    "zip-with-spatial-index": (_WARDS, [("East Ward", 0), ("West Ward", 120)]),
    "ward-one-twice": (
        "select district from district_results where district != '(no district)' order by all",
        [("Eastfield 1",), ("Eastfield 2",), ("Westfield 1",), ("Westfield 2",)],
    ),
    "sites-one-cell-point": ("select count(*) from candidate_stores where is_extra_site", [(2,)]),
    "namesake-store": (
        "select store_name, customers_in_need from supermarkets, tract_results",
        [("Kroger 201", 120)],
    ),
}


@pytest.mark.thorough
@pytest.mark.parametrize("name", RIGHT)
def test_a_sample_of_each_fault_gives_its_right_result(shared, tmp_path, name):
    run(tmp_path, shared / "faults" / name / "settings.toml")
    query, right = RIGHT[name]
    assert rows(tmp_path, query) == right
    assert rows(tmp_path, "select count(*) from customers") == [(120,)]
