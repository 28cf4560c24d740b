"""A refresh redoes only what a change affects, and ends with the tables of a fresh run."""

import shutil
from functools import cache

import pytest

from dagster_project.definitions import defs
from dagster_project.workspace import Workspace
from data_lake.kinds import KINDS
from tests.running import tables
from tests.towns import degrees, section, write_areas, write_csv, write_ranges, write_town

pytestmark = pytest.mark.xdist_group("incremental")

FIPS, TRACT = "01001", "01001020100"
GRID = [[(x, -900), (x, 0), (x, 900)] for x in (-900, 0, 900)] + [[(-900, 0), (0, 0), (900, 0)]]
TOWN = {
    "stores": {"West": (-900, 300), "East": (900, -300)},
    "depots": {"Depot": (0, 0)},
    "roads": GRID,
    "households": 60,
}
MAP = {
    "tract": (-8000, -8000, 8000, 8000),
    "blocks": (-999, -999, 0, 999),
    "districts": (-999, -999, 0, 999),
    "sites": (0, 800),
    "extra_supermarkets": (900, 800),
    "seniors": 5,
    "address_ranges": (0, 900),
}
QUICK = {"effort": 0.05}
READERS = {"raw/tract_pieces", "raw/retailers", "raw/source_versions"}
# A change to each kind of input, and some of the tables that it must not cause to be built again.
CHANGES = {
    "scenario's price": (
        {"scenario": {"driver_usd_per_hour": 41}},
        {*READERS, "candidate_stores", "raw/road_pieces", "raw/walk_pairs", "raw/program_results"},
    ),
    "program's price": ({"program": {"van_usd_per_year": 1}}, {*READERS, "raw/routes"}),
    "other keys": (
        {"scenario": {"walk_m": 1500, "seed": 3}, "county": {"customer_share": 0.5}},
        {"store_brands"},
    ),
    "speeds": ({"speeds_kmh": {"S1400": 12}}, READERS),
    "atlas": ({"town": {"households": 70}}, {"store_brands"}),
    "retailers": ({"town": {"stores": {"West": (-900, 300), "Mid": (0, 5)}}}, {"raw/tract_pieces"}),
    "tracts": ({"map": {"tract": (-950, -500, 950, 500)}}, {"store_brands"}),
    "roads": ({"town": {"roads": [*GRID, [(-900, 300), (0, 0)]]}}, {"raw/retailers"}),
    "depots": ({"town": {"depots": {"Depot": (0, 700)}}}, {"raw/tract_pieces", "raw/retailers"}),
    "sites": ({"map": {"sites": (0, -300)}}, {"raw/tract_pieces", "raw/retailers"}),
    "extra_supermarkets": ({"map": {"extra_supermarkets": (0, -900)}}, {"raw/tract_pieces"}),
    "blocks": ({"map": {"blocks": (-999, -999, 999, 999)}}, {"raw/retailers"}),
    "districts": ({"map": {"districts": (-999, -999, 999, 999)}}, {"raw/routes", "raw/walk_pairs"}),
    "address_ranges": (
        {"map": {"address_ranges": (0, 500)}},
        {"raw/tract_pieces", "raw/retailers"},
    ),
    "acs": ({"map": {"seniors": 6}}, {"raw/routes", "raw/walk_pairs"}),
    # Naming a first orders file also changes the county's keys, which every reader uses.
    "orders": ({"town": {"orders": {"a": (-900, 400), "b": (0, -100)}}}, {"store_brands"}),
}
# Each case takes two whole runs, so `make test` has time for these alone.
IN_EVERY_RUN = ("scenario's price",)


def write_county(folder, given):
    """Write every file, and give the settings."""
    text = write_town(folder, FIPS, **given["town"])
    own, drawn = folder / FIPS, given["map"]
    write_areas(own / "tracts.geojson", [(drawn["tract"], {"GEOID": TRACT})])
    write_csv(own / "acs.csv", ["GEOID", "B09020_001E"], [[TRACT, drawn["seniors"]]])
    files = {"acs": "acs.csv"}
    for kind in ("blocks", "districts"):
        columns = {"name": "Ward", "GEOID20": f"{TRACT}1000", "POP20": 9}
        write_areas(own / files.setdefault(kind, f"{kind}.geojson"), [(drawn[kind], columns)])
    for kind in ("sites", "extra_supermarkets"):
        places = [["Place", "", *degrees(*drawn[kind])], ["Hall", "51 Oak St", "", ""]]
        header = ["name", "address", "lon", "lat"]
        write_csv(own / files.setdefault(kind, f"{kind}.csv"), header, places)
    block = ("Oak St", 1, 99, "36067", (0, 0), drawn["address_ranges"])
    write_ranges(own / files.setdefault("address_ranges", "ranges.geojson"), [block])
    keys = {kind: f"{FIPS}/{name}" for kind, name in files.items()} | given["county"]
    text += section("counties", **keys).partition("\n")[2]
    text += section("scenarios", **given["scenario"]) + section("programs", **given["program"])
    speeds = "".join(f"{name} = {kmh}\n" for name, kmh in given["speeds_kmh"].items())
    return f"{text}[speeds_kmh]\n{speeds}"


class Town:
    def __init__(self, folder):
        self.folder, self.home = folder, folder / "home"
        self.given = {"town": TOWN, "map": MAP, "county": {}, "speeds_kmh": {}}
        self.given |= {
            "scenario": {"partners": "all", **QUICK},
            "program": {"walk_m": 600, **QUICK},
        }
        self.change({})
        Workspace(self.home).create()
        Workspace(self.home).remember("settings", {"settings_path": folder / "settings.toml"})
        refresh(self.home)

    def change(self, changed):
        self.given = {name: keys | changed.get(name, {}) for name, keys in self.given.items()}
        (self.folder / "settings.toml").write_text(write_county(self.folder, self.given))

    def fresh_tables(self, home):
        """From a new workspace. Its working file is a damaged one, which must not matter."""
        (home / "work").mkdir(parents=True)
        for record in ("workspace.json", "settings.json", "work/version"):
            shutil.copy(self.home / record, home / record)
        (home / "work" / "build.duckdb").write_bytes(b"not a database" * 1000)
        assert refresh(home) >= READERS
        return tables(home)


def refresh(home):
    """The assets that a scheduled refresh built again."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FOODHUB_HOME", str(home))
        config = {"resources": {"refresh": {"config": {"report": False}}}}
        done = refresh_job().execute_in_process(config)
    made = [event.materialization for event in done.get_asset_materialization_events()]
    reused = {m.asset_key for m in made if "reused" in m.metadata and m.metadata["reused"].value}
    return {m.asset_key.to_user_string() for m in made if m.asset_key not in reused}


@cache
def refresh_job():
    return defs.resolve_job_def("refresh")


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return Town(tmp_path_factory.mktemp("incremental"))


def test_every_kind_of_source_has_its_change_here():
    assert CHANGES.keys() >= KINDS.keys()


@pytest.mark.parametrize(
    "kind",
    [k if k in IN_EVERY_RUN else pytest.param(k, marks=pytest.mark.thorough) for k in CHANGES],
)
def test_after_a_change_the_tables_are_those_of_a_fresh_run(town, kind, tmp_path):
    changed, unaffected = CHANGES[kind]
    before = tables(town.home)
    town.change(changed)
    built = refresh(town.home)
    assert before != tables(town.home) == town.fresh_tables(tmp_path / "fresh")
    assert unaffected <= {key.to_user_string() for key in defs.resolve_all_asset_keys()}
    assert not built & unaffected
