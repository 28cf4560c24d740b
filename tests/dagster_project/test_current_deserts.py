"""One town of three tracts in a row, with everything downloaded and its deserts estimated."""

import json
import shutil

import pytest

from dagster_project.inputs.gather import gather
from dagster_project.inputs.sources import Sources
from dagster_project.settings.request import Request
from tests.publishers import Publishers
from tests.running import row, rows, run
from tests.towns import NO_PROGRAMS, degrees, section, write_areas, write_csv, write_town

pytestmark = pytest.mark.xdist_group("current")

# All are poor. The supermarket is in NEAR, and BLANK has no estimate of income.
NEAR, FAR, BLANK = "01001020100", "01001020200", "01001020300"
BLOCKS = [  # tract, west edge, people, housing units; each is 600 m wide
    (NEAR, -600, 900, 400),
    (NEAR, 0, 900, 400),
    (FAR, 600, 700, 300),
    (FAR, 1200, 0, 0),
    (FAR, 1800, 700, 100),
    (BLANK, 2400, 600, 200),
]
ACS = {
    "b25044": ("B25044_E003|B25044_E010", ["0|100", "100|900", "5|5"]),
    "b17001": ("B17001_E001|B17001_E002", ["1800|900", "1400|140", "-666666666|-666666666"]),
    "b19113": ("B19113_E001", ["30000", "70000", "-666666666"]),
    "b22003": ("B22003_E002", ["200", "80", "10"]),
}
AREAS = "0400000US01|80000\n310M700US33860|90000\n310M700US10000|9000\n313M700US3386001001|9000\n"


def serve(server, name, header, figures):
    lines = [f"1400000US{g}|{f}\n" for g, f in zip((NEAR, FAR, BLANK), figures, strict=True)]
    areas = AREAS if name == "b19113" else ""
    server.put(f"acs/{name}", "".join([f"GEO_ID|{header}\n", *lines, areas]).encode())


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    folder = tmp_path_factory.mktemp("current")
    write_town(folder, "01001", {}, roads=[[(x, 0) for x in range(-600, 3001, 600)]])
    stores = [
        [1, "Big Foods", "Supermarket", *degrees(0, 0)],
        [2, "Shop", "Other", *degrees(900, 0)],
    ]
    header = ["Record_ID", "Store_Name", "Store_Type", "Longitude", "Latitude"]
    write_csv(folder / "stores.csv", header, stores)
    spans = {NEAR: (-600, 600), FAR: (600, 2400), BLANK: (2400, 3000)}
    tracts = [((w, 0, e, 300), {"GEOID": geoid}) for geoid, (w, e) in spans.items()]
    blocks = [
        ((w, 0, w + 600, 300), {"GEOID20": f"{t}100{n}", "POP20": p, "HOUSING20": h, "UR20": "U"})
        for n, (t, w, p, h) in enumerate(BLOCKS)
    ]
    wards = [((-600, -9, 1200, 309), {"n": "West"}), ((1200, -9, 2400, 309), {"n": "East"})]
    write_areas(folder / "wards.geojson", wards)
    with Publishers(
        retailers=folder / "stores.csv",
        tracts_2020=write_areas(folder / "tracts.geojson", tracts),
        blocks=write_areas(folder / "blocks.geojson", blocks),
        roads=folder / "01001/roads.geojson",
    ) as server:
        for name, table in ACS.items():
            serve(server, name, *table)
        urls = "".join(f"{name} = {json.dumps(url)}\n" for name, url in server.addresses.items())
        (folder / "settings.toml").write_text(
            NO_PROGRAMS
            + section("counties", fips="01001", deserts="current", districts="wards.geojson")
            + section("scenarios", partners="all", effort=0.05, walk_m=1300)
            + f"[addresses]\n{urls}"
        )
        yield folder / "home", run(folder / "home", folder / "settings.toml").stdout, server


def test_each_tract_says_why_and_the_estimate_is_not_called_usdas(town):
    home, told, server = town
    assert rows(
        home, "select tract_geoid, basis, reason, income_limit_usd from desert_reasons"
    ) == [
        (NEAR, "foodhub estimate", "not_low_access", 72_000),
        (FAR, "foodhub estimate", "low_income_and_low_access", 72_000),
        (BLANK, "foodhub estimate", "income_unknown", 72_000),
    ]
    facts = "select deserts, tract_census, homes_placed_by, households_no_vehicle from counties"
    assert rows(home, facts) == [("current", 2020, "blocks", 1000)]
    for words in ("not USDA's designation, on 2020 tracts", "by census block", "not be judged"):
        assert words in told
    assert not [request for request in server.requests if request.name.startswith("atlas")]


def test_homes_follow_the_housing_and_the_empty_block_has_none(town):
    west, east = degrees(1200, 0)[0], degrees(1800, 0)[0]
    count = "select count(*) as n from customers where lon between ? and ?"
    assert row(town[0], count, west, east)["n"] == 0
    assert row(town[0], count, -180, west)["n"] == pytest.approx(225, abs=25)


def test_districts_and_tracts_have_their_customers_and_the_areas_figures(town):
    home = town[0]
    east, west = (
        row(home, "from district_results where district = ?", n) for n in ("East", "West")
    )
    tract = row(home, "from tract_results")
    assert east["customers"] + west["customers"] == tract["customers"] == 300
    # Only East's homes are over 1,300 m from the supermarket, and only its far end from the shop.
    assert (west["customers_in_need"], west["service_level"]) == (0, 1)
    assert east["customers"] == east["customers_in_need"] == tract["customers_in_need"]
    assert 0 < east["accepted_in_need"] == tract["accepted_in_need"] < east["customers"]
    assert (tract["area_snap_households"], tract["area_poverty_rate"]) == (80, 0.1)
    assert (west["area_snap_households"], east["area_snap_households"]) == (240, 40)
    assert tract["area_seniors"] is east["area_seniors"] is None


def test_a_download_that_was_spared_is_taken_up_once_it_can_be_had(town, tmp_path):
    first, told, server = town
    home = shutil.copytree(first, tmp_path / "home")
    assert "ACS table B09020 could not be downloaded" in told
    assert "Nothing has changed" in run(home).stdout
    serve(server, "b09020", "B09020_E001", ["1", "2", "3"])
    assert "B09020" not in run(home).stdout
    assert row(home, "from tract_results")["area_seniors"] == 2


def test_an_atlas_of_the_census_before_lends_its_flags_and_decides_nothing(town, tmp_path):
    home = shutil.copytree(town[0], tmp_path / "home")
    settings = town[0].with_name("with_atlas.toml")
    text = town[0].with_name("settings.toml").read_text()
    settings.write_text(text.replace("deserts = ", 'atlas = "atlas_2019.csv"\ndeserts = '))
    header = ["CensusTract", "Pop2010", "TractHUNV", "LILATracts_1And10", "LILATracts_Vehicle"]
    tracts = [[NEAR, 9, 5, 1, 1], [FAR, 9, 5, 0, 1], ["01001020900", 9, 5, 1, 1]]
    write_csv(settings.with_name("atlas_2019.csv"), header, tracts)
    run(home, settings)
    deserts = "select tract_geoid, usda_flags, is_in_atlas from food_desert_tracts"
    assert rows(home, deserts) == [(FAR, "vehicle", True)]
    assert rows(home, "from desert_reasons") == rows(town[0], "from desert_reasons")

    settings.with_name("atlas_2019.csv").unlink()
    entry = Request.from_file(settings, study=False).settings
    [county] = gather(entry, Sources(home / "lake", False, print))
    assert any("USDA's flags are not shown" in message for _, message in county.missing)
