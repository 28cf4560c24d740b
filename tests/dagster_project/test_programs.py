"""Programs in made-up towns: the default pilot, and then a refresh that names some."""

import json
import re
import shutil
from types import SimpleNamespace
from zipfile import ZipFile

import fastexcel
import pandas as pd
import pytest

from dagster_project.system.file_names import name_parts
from foodhub_opt.programs import ProgramTables, plan
from tests.running import foodhub, row, rows, run
from tests.towns import section, write_areas, write_town

pytestmark = pytest.mark.xdist_group("programs")

SERVED, NO_NEED, NO_GROCER, ORDERS, BROKEN, INDEPENDENT = (f"010{n:02}" for n in range(1, 12, 2))
IN_A_STATE = "02013"
SHOP = "=HYPERLINK(1)"
NAME = "{=1+1} o'brien [a/b]"
STREET = [[(x, 0) for x in range(-1000, 4001, 500)]]


def write_towns(folder):
    def town(fips, stores, **more):
        text = write_town(folder, fips, stores, **{"roads": STREET, "households": 150} | more)
        return text + "customer_share = 0.3\n"  # so many enroll, too

    shop = {SHOP: (0, 0)}
    write_areas(folder / "wards.geojson", [((-2000, -99, 1500, 99), {"name": "West"})])
    homes = {f"h{n}": (10 * n, 0) for n in range(12)}
    return "".join(
        [
            # The Aldi is nearer, but no road leads to it.
            town(SERVED, shop | {"Kroger 1": (4000, 0), "Aldi 2": (0, 2500)}),
            'districts = "wards.geojson"\n',
            town(NO_NEED, shop | {"Kroger 1": (0, 0)}, roads=[[(-300, 0), (300, 0)]]),
            town(NO_GROCER, shop),
            town(ORDERS, shop | {"Kroger 1": (4000, 0)}, orders=homes, depots={"Bank": (3000, 0)}),
            town(BROKEN, shop | {"Kroger 1": (4000, 0)}),
            town(IN_A_STATE, shop | {"Kroger 1": (4000, 0)}).replace(f'"{IN_A_STATE}"', '"02"'),
            town(INDEPENDENT, shop | {"Sams Club 1": (4000, 0)}),
            section("scenarios", partners="all", seed=5, walk_m=500, effort=0.05),
        ]
    )


def run_failing_in(fips, home, settings, status):
    real = plan.plan_program

    def failing(roads, customers, *others, **options):
        if customers["id"].str.startswith(fips).any():
            raise ValueError("out of luck")
        return real(roads, customers, *others, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plan, "plan_program", failing)
        return run(home, settings, status=status).stdout


@pytest.fixture(scope="module")
def towns(tmp_path_factory):
    folder = tmp_path_factory.mktemp("programs")
    settings, text = folder / "settings.toml", write_towns(folder)
    settings.write_text(text)
    told = run_failing_in(BROKEN, folder / "default", settings, status=0)

    named = shutil.copytree(folder / "default", folder / "named")
    programs = [
        section("programs", name=NAME, effort=0.05, walk_m=1200),
        section("programs", name="poor", effort=0.05, budget_usd_per_year=30_000),
        section("programs", name="short", effort=0.05, shift_min=16),
        section("programs", name="picky", effort=0.05, grocers=["Lidl"]),
    ]
    settings.write_text(text + "".join(programs))
    run_failing_in(INDEPENDENT, named, settings, status=1)
    return SimpleNamespace(default=folder / "default", named=named, told=told)


def result(home, fips, program="pilot"):
    return row(home, "from program_results where county_fips = ? and program = ?", fips, program)


def test_the_default_pilot_has_a_status_wherever_there_is_no_orders_file(towns):
    assert dict(rows(towns.default, "select county_fips, status from program_results")) == {
        SERVED: "ok",
        NO_NEED: "no_need",
        NO_GROCER: "no_grocer",
        BROKEN: "failed",
        INDEPENDENT: "ok",
        IN_A_STATE: "ok",
    }
    assert rows(towns.default, "select distinct seed from customers where is_simulated") == [(5,)]


def test_a_pilot_that_nobody_asked_for_fails_no_scenario(towns):
    scenario = row(towns.default, "from scenario_results where county_fips = ?", BROKEN)
    assert scenario["status"] == "ok"
    assert "Program pilot: The program could not be planned (ValueError: out of luck)" in towns.told


def test_the_grocer_is_a_supermarket_on_the_roads_or_else_a_depot(towns):
    brands = [result(towns.default, fips)["brand"] for fips in (SERVED, INDEPENDENT)]
    assert brands == ["Kroger", "depots"]
    bases = (
        "select distinct depot_name from program_trips join depots using (county_fips, depot_id)"
    )
    assert rows(towns.named, f"{bases} where county_fips = ?", ORDERS) == [("Bank",)]


def test_a_whole_state_gets_the_details_only_of_named_programs(towns):
    for table in ("program_frontier", "program_grocers", "program_sensitivity"):
        counties = f"select distinct county_fips from {table}"
        assert set(rows(towns.default, counties)) == {(SERVED,), (INDEPENDENT,)}
        assert (IN_A_STATE,) in rows(towns.named, counties)


def test_walks_reach_as_far_as_the_programs_limit(towns):
    longest = "select max(walk_m) from program_customers"
    assert 500 < rows(towns.default, longest)[0][0] <= 1000 < rows(towns.named, longest)[0][0]


def test_the_summary_leads_with_the_program(towns):
    pilot = result(towns.default, SERVED)
    told = towns.told.split("Autauga County")[1].split("  base:")[0]
    assert pilot["households_in_need"] == pytest.approx(pilot["customers_in_need"] / 0.3)
    places = [
        told.index(words)
        for words in (
            f"About {pilot['households_in_need']:.0f} households without a car in food deserts",
            "30% enroll, and that 20% of them order in a week",
            pilot["headline"],
            f"hubs {pilot['households_served']:.0f} for ${pilot['hub_usd_per_year']:,.0f}",
            f"open to {pilot['households_served']:.0f} households at 1 hub",
            f"about {pilot['customers_served']} would enroll",
            f"orders a week at ${pilot['hub_usd_per_order']:.2f} each",
            "1 van from Kroger 1",
            pilot["verdict"],
            pilot["how_sure"],
        )
    ]
    assert places == sorted(places)
    assert f"${pilot['door_usd_per_year']:,.0f}" in pilot["verdict"]


def test_districts_and_assumptions_cover_programs(towns):
    pilot = result(towns.default, SERVED)
    served = dict(rows(towns.default, "select district, customers_served from program_districts"))
    assert served == {"West": pilot["customers_served"], "(no district)": 0}
    used = "select assumption, value from assumptions where county_fips = ? and program = ?"
    values = dict(rows(towns.named, used, SERVED, NAME))
    assert (values["walk_m"], values["load_min"], values["customer_share"]) == (1200, 15, 0.3)


@pytest.mark.parametrize(
    ("program", "status", "words"),
    [
        ("poor", "budget_too_small", "$30,000 a year is too small"),
        ("short", "shift_too_short", "a shift of 16 minutes"),
        ("picky", "no_grocer", "No grocer"),
    ],
)
def test_a_program_that_cannot_run_says_why(towns, program, status, words):
    found = result(towns.named, SERVED, program)
    assert (found["status"], found["hub_usd_per_year"]) == (status, None)
    assert words in found["verdict"]


def test_a_named_program_enrolls_the_orders_file_and_changes_no_scenario(towns):
    found = result(towns.named, ORDERS, NAME)
    assert (found["customers_served"], found["households_in_need"]) == (12, None)
    scenarios = "select * exclude (is_stale) from scenario_results order by all"
    assert rows(towns.named, scenarios) == rows(towns.default, scenarios)


def test_a_named_programs_failure_leaves_the_county_its_earlier_rows(towns):
    county = row(towns.named, "from counties where county_fips = ?", INDEPENDENT)
    assert county["status"] == "failed"
    assert county["failure"].startswith("Program ")
    assert result(towns.named, INDEPENDENT)["is_stale"]
    for name in ProgramTables._fields[1:]:
        schema = "maps" if name == "paths" else "main"
        theirs = f"from {schema}.program_{name} where county_fips = ? order by all"
        assert (
            rows(towns.named, theirs, INDEPENDENT) == rows(towns.default, theirs, INDEPENDENT) != []
        )


@pytest.fixture(scope="module")
def workbook(towns, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    done = foodhub("export", folder, "--home", towns.named)
    assert done.returncode == 0, done.stderr
    return folder / "programs.xlsx"


def sheets(path):
    """The stored values of each sheet, under its header."""
    book = fastexcel.read_excel(path)
    return {name: book.load_sheet(name).to_pandas().to_numpy() for name in book.sheet_names}


def formulas(path):
    """Each as (the sheet's file, cell, formula)."""
    with ZipFile(path) as book:
        return [
            (name, *found)
            for name in book.namelist()
            if name.startswith("xl/worksheets/")
            for found in re.findall(
                r'<c r="(\w+)"[^>]*><f[^>]*>(.*?)</f>', book.read(name).decode()
            )
        ]


def test_the_workbook_has_each_vans_day_and_each_hubs_customers(towns, workbook):
    book = sheets(workbook)
    shifts = "select distinct county_fips, program, day, van from program_trips where mode = 'hub'"
    days = [tasks for title, tasks in book.items() if " Van " in title]
    assert len(days) == len(rows(towns.named, shifts)) > 1
    for tasks in days:
        loaded, delivered = (sum(t[8] for t in tasks if t[3] == k) for k in ("Load", "Deliver"))
        assert loaded == delivered > 0
        assert (tasks[0][3], tasks[0][6], tasks[-1][3]) == ("Load", "8:00 AM", "Return")
    served = rows(towns.named, "select customer_id from program_customers where status = 'served'")
    assert sorted((line[8],) for line in book["Hub lists"]) == sorted(served)
    assert {SHOP, NAME} <= set(book["Hub lists"][0])


def test_only_the_budget_and_grant_have_formulas_and_the_budgets_give_the_costs(towns, workbook):
    budget, found = sheets(workbook)["Budget"], formulas(workbook)
    values = {
        f"{column}{number}": value
        for number, line in enumerate(budget, 2)
        for column, value in zip("ABCDEFGH", line, strict=True)
    }
    titles = {f"xl/worksheets/sheet{n}.xml": title for n, title in enumerate(sheets(workbook), 1)}
    assert {titles[sheet] for sheet, _, _ in found} == {"Budget", "Grant", "Grant lines"}
    found = [formula for formula in found if titles[formula[0]] == "Budget"]
    assert len(found) == len(budget)
    for _, cell, formula in found:
        if ends := re.fullmatch(r"SUM\(H(\d+):H(\d+)\)", formula):
            formula = "+".join(f"H{n}" for n in range(int(ends[1]), int(ends[2]) + 1))
        assert values[cell] == pytest.approx(eval(formula, dict(values)))
    program = result(towns.named, SERVED, NAME)
    totals = {r[2]: r[7] for r in budget if r[0].startswith("Autauga") and r[3] == "Total cost"}
    modes = ("hub", "door", "retailer")
    assert totals == pytest.approx({mode: program[f"{mode}_usd_per_year"] for mode in modes})


def test_each_program_has_its_own_workbook_and_maps(towns, workbook):
    folder, stem = workbook.parent, f"program_{name_parts([NAME])[NAME]}"
    assert {line[2] for line in sheets(folder / f"{stem}.xlsx")["Summary"]} == {NAME}
    hubs = json.loads((folder / f"{stem}_hubs.geojson").read_text())["features"]
    assert sorted((hub["properties"]["store_id"],) for hub in hubs) == rows(
        towns.named, "select store_id from program_hubs where program = ? order by all", NAME
    )
    trips = json.loads((folder / f"{stem}_trips.geojson").read_text())["features"]
    assert {trip["geometry"]["type"] for trip in trips} == {"LineString"}
    assert "not a program" in json.loads((folder / "hubs.geojson").read_text())["description"]


def test_export_can_pick_one_program(towns, tmp_path):
    assert foodhub("export", tmp_path, "--program", "poor", "--home", towns.named).returncode == 0
    names = {path.name for path in tmp_path.glob("[!.]*") if path.suffix in (".xlsx", ".geojson")}
    assert "program_poor.xlsx" in names
    assert all(name.startswith("program_poor") for name in names)
    assert set(pd.read_csv(tmp_path / "program_results.csv")["program"]) == {"poor"}
    refused = foodhub("export", tmp_path / "new", "--program", "Poor", "--home", towns.named)
    assert (refused.returncode, '"poor"' in refused.stderr) == (2, True)
    assert not (tmp_path / "new").exists()


def test_beside_a_program_a_scenario_takes_one_line_and_gives_no_verdict(towns):
    county = towns.told.split("Autauga County")[1].split("\n\n")[0]
    assert county.splitlines()[-1].startswith("  Scenario base, the paper's one-day comparison")
    assert "worthwhile" not in county
