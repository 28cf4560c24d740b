"""A refresh redoes only what a change affects, and ends with the tables of a fresh run."""

import json
import shutil

import pytest

from dagster_project.definitions import defs
from data_lake.kinds import KINDS
from tests.running import run, tables
from tests.towns import degrees, section, write_areas, write_csv, write_town

pytestmark = pytest.mark.xdist_group("incremental")

GRID = [[(x, -900), (x, 0), (x, 900)] for x in (-900, 0, 900)] + [[(-900, 0), (0, 0), (900, 0)]]
TOWN = {
    "stores": {"West": (-900, 300), "East": (900, -300)},
    "depots": {"Depot": (0, 0)},
    "roads": GRID,
    "households": 30,
}
ORDERS = {"a": (-900, 400), "b": (900, -100)}


def rewrite(**changed):
    return lambda folder, fips: write_town(folder, fips, **TOWN | changed)


def shrink_the_tract(folder, fips):
    path = folder / fips / "tracts.geojson"
    layer = json.loads(path.read_text())
    corners = [(-950, -500), (950, -500), (950, 500), (-950, 500), (-950, -500)]
    layer["features"][0]["geometry"]["coordinates"] = [[degrees(*at) for at in corners]]
    path.write_text(json.dumps(layer))


def write_sites(folder, fips, at=(0, 800)):
    write_csv(folder / fips / "sites.csv", ["name", "lon", "lat"], [["Library", *degrees(*at)]])


def write_supermarkets(folder, fips, at=(0, 800)):
    write_csv(folder / fips / "extra.csv", ["name", "lon", "lat"], [["Co-op", *degrees(*at)]])


def write_area(folder, fips, name, east=0):
    columns = {"name": "Ward", "GEOID20": f"{fips}0201001000", "POP20": 9}
    write_areas(folder / fips / f"{name}.geojson", [((-999, -999, east, 999), columns)])


def write_acs(folder, fips, seniors=5):
    write_csv(folder / fips / "acs.csv", ["GEOID", "B09020_001E"], [[f"{fips}020100", seniors]])


# Each change has a county of its own, so two fresh runs give the right tables after any of them.
CHANGES = {
    "atlas": ("01001", rewrite(households=50)),
    "retailers": ("01003", rewrite(stores={"West": (-900, 300), "Middle": (0, 500)})),
    "tracts": ("01005", shrink_the_tract),
    "roads": ("01007", rewrite(roads=[*GRID, [(-900, 900), (0, 900)]])),
    "depots": ("01009", rewrite(depots={"Depot": (0, 700)})),
    "orders": ("01011", rewrite(orders=ORDERS | {"c": (900, 200)})),
    "sites": ("01013", lambda folder, fips: write_sites(folder, fips, (0, -800))),
    "extra_supermarkets": ("01051", lambda folder, fips: write_supermarkets(folder, fips, (0, 0))),
    "blocks": ("01015", lambda folder, fips: write_area(folder, fips, "blocks", 999)),
    "districts": ("01017", lambda folder, fips: write_area(folder, fips, "districts", 999)),
    "acs": ("01019", lambda folder, fips: write_acs(folder, fips, 6)),
}


class Counties:
    def __init__(self, folder):
        self.folder, self.home, self.fresh_runs = folder, folder / "home", 0
        self.sections = {
            fips: write_town(folder, fips, **TOWN, orders=ORDERS if kind == "orders" else None)
            for kind, (fips, _) in CHANGES.items()
        }
        write_sites(folder, "01013")
        self.sections["01013"] += 'sites = "01013/sites.csv"\n'
        write_supermarkets(folder, "01051")
        self.sections["01051"] += 'extra_supermarkets = "01051/extra.csv"\n'
        for kind in ("blocks", "districts"):
            fips = CHANGES[kind][0]
            write_area(folder, fips, kind)
            self.sections[fips] += f'{kind} = "{fips}/{kind}.geojson"\n'
        write_acs(folder, "01019")
        self.sections["01019"] += 'acs = "01019/acs.csv"\n'
        self.scenario = {"partners": "all", "effort": 0.05}
        self.more = ""
        run(self.home, self.write_settings())

    def write_settings(self):
        text = "".join([*self.sections.values(), section("scenarios", **self.scenario), self.more])
        (path := self.folder / "settings.toml").write_text(text)
        return path

    def refresh(self, home=None):
        """The assets that the refresh built again."""
        self.write_settings()
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("FOODHUB_HOME", str(home or self.home))
            config = {"resources": {"refresh": {"config": {"report": False}}}}
            done = defs.resolve_job_def("refresh").execute_in_process(config)
        made = [event.materialization for event in done.get_asset_materialization_events()]
        reused = {
            m.asset_key for m in made if "reused" in m.metadata and m.metadata["reused"].value
        }
        return {m.asset_key.to_user_string() for m in made if m.asset_key not in reused}

    def fresh_tables(self):
        """From a new workspace. Its working file is a damaged one, which must not matter."""
        self.fresh_runs += 1
        (home := self.folder / f"fresh-{self.fresh_runs}").joinpath("work").mkdir(parents=True)
        for record in ("workspace.json", "settings.json", "work/version"):
            shutil.copy(self.home / record, home / record)
        (home / "work" / "build.duckdb").write_bytes(b"not a database" * 1000)
        assert "raw/tract_pieces" in self.refresh(home)
        return tables(home)


@pytest.fixture(scope="module")
def counties(tmp_path_factory):
    return Counties(tmp_path_factory.mktemp("incremental"))


def test_every_kind_of_source_has_its_change_here():
    assert CHANGES.keys() == KINDS.keys()


def test_a_new_price_reads_no_source_and_measures_no_road(counties):
    before = tables(counties.home)
    counties.scenario["driver_usd_per_hour"] = 41
    built = counties.refresh()
    assert {"raw/routes", "scenario_results", "warehouse"} <= built
    unaffected = {"raw/tract_pieces", "raw/retailers", "candidate_stores", "raw/source_versions"}
    assert not built & {*unaffected, "raw/road_pieces", "raw/walk_pairs", "raw/program_results"}
    assert before != tables(counties.home) == counties.fresh_tables()


def test_a_programs_price_plans_no_scenario_again(counties):
    counties.more = section("programs", driver_usd_per_hour=41, effort=0.05)
    built = counties.refresh()
    assert {"raw/program_results", "program_results", "warehouse"} <= built
    assert not built & {"raw/routes", "raw/walk_pairs"}


def test_after_each_other_kind_of_setting_changes_the_tables_are_a_fresh_runs(counties):
    def county_and_scenario():
        counties.sections["01001"] += "customer_share = 0.5\n"
        counties.scenario.update(walk_m=1500, seed=3)

    def speeds():
        counties.more = "[speeds_kmh]\nS1400 = 12\n"

    for change in (county_and_scenario, speeds):
        before = tables(counties.home)
        change()
        counties.refresh()
        assert before != tables(counties.home) == counties.fresh_tables()


def test_after_each_kind_of_source_changes_the_tables_are_a_fresh_runs(counties):
    steps, built = [tables(counties.home)], {}
    for kind, (fips, change) in CHANGES.items():
        change(counties.folder, fips)
        built[kind] = counties.refresh()
        steps.append(tables(counties.home))
    first, last = steps[0], counties.fresh_tables()

    def of(found, fips):
        return {name: [row for row in rows if row[0] == fips] for name, rows in found.items()}

    for number, (kind, (fips, _)) in enumerate(CHANGES.items(), 1):
        assert of(first, fips) != of(last, fips), kind
        assert of(steps[number - 1], fips) == of(first, fips), kind
        assert of(steps[number], fips) == of(last, fips), kind
    assert steps[-1] == last
    assert "raw/tract_pieces" not in built["retailers"] | built["depots"]
    assert "raw/retailers" not in built["roads"] | built["orders"]
