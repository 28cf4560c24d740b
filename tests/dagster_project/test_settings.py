import re
import tomllib

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from dagster_project.errors import InputError
from dagster_project.settings.cases import Case
from dagster_project.settings.county import County
from dagster_project.settings.generate import generated_files
from dagster_project.settings.keys import keys_of
from dagster_project.settings.model import SECTIONS
from dagster_project.settings.request import Request
from dagster_project.settings.rows import scenario_row
from dagster_project.settings.scenario import Scenario
from dagster_project.warehouse.working import raw
from foodhub_opt.assumptions import ASSUMPTIONS
from foodhub_opt.programs import Program
from tests.running import CHECKOUT, foodhub

COUNTY = '[[counties]]\nfips = "11001"\n'
SCENARIO = COUNTY + "[[scenarios]]\n"


def read(tmp_path, text, encoding="utf-8", study=False):
    path = tmp_path / "settings.toml"
    path.write_bytes(text.encode(encoding))
    request = Request.from_file(path, study)
    return request.settings, request.cases


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (COUNTY + 'columns = { totes = "Bags" }', "write it as { orders = { totes"),
        (COUNTY + 'columns.order = { totes = "Bags" }', 'Did you mean "orders"'),
        (COUNTY + 'columns.sites = { name = "Agency" }', "this county has no such file"),
        (
            SCENARIO + "walk_metres = 5",
            'scenarios #1: unknown key "walk_metres". Did you mean "walk_m"',
        ),
        (COUNTY + "walk_m = 5", '"walk_m" belongs under [[scenarios]]'),
        (SCENARIO + 'orders = "a.csv"', '"orders" belongs under [[counties]]'),
        (COUNTY + 'cluster = "tcp://a:1"', '"cluster" belongs above the first section'),
        (SCENARIO + "mixed_plan = True", "true and false are lower case"),
        (SCENARIO + "walk_miles = 0.5", '"walk_m"? It is in meters.'),
        (SCENARIO + "walk_m = 1,000", "no commas"),
        (SCENARIO + "walk_m = 500\nwalk_m = 600\n", "each key once"),
        (SCENARIO + '[scenarios]\nname = "b"', "double brackets every time"),
        (COUNTY + '[[programs]]\nname = "a"\nbudget = 1', 'Did you mean "budget_usd_per_year"'),
        (SCENARIO + 'walk_m = "800m"', "a plain number, with no unit"),
        (COUNTY + 'atlass = "a.csv"', 'Did you mean "atlas"'),
        ('[[county]]\nfips = "11001"', 'Did you mean "counties"'),
        ('[counties]\nfips = "11001"', "double brackets: [[counties]]"),
        ('[[counties]]\natlas = "a.csv"', "fips: this key is needed"),
        ('[[counties]]\nfips = "Hudsen, NJ"', "Hudson County, NJ"),
        ("", "no county is named"),
        (COUNTY + COUNTY, "District of Columbia (11001) has 2 [[counties]] sections"),
        (COUNTY + 'desert_rule = "half"', "half_and_10"),
        (COUNTY + 'roads = ["a.zip", "straight-line"]', "either files or"),
        (SCENARIO + 'walk_m = "0.5 miles"', "This key is in meters, and a mile is 1,609."),
        (COUNTY + "day_start = 8", '"08:00"'),
        (COUNTY + 'atlas = "C:\\Users\\a.csv"', "forward slashes"),
        (COUNTY + 'atlas = "data\\new.csv"', "forward slashes"),
        (COUNTY + "atlas = \u201ca.csv\u201d", "curly quotes"),
        ('[[counties]]\nfips = "06"\norders = "o.csv"', "names a whole state"),
        (SCENARIO + "walk_m = -1", "walk_m: found -1, but it should be greater than 0"),
        (SCENARIO + "walk_m = nan", "finite"),
        (SCENARIO + "vehicle_capacity = true", "vehicle_capacity: found True"),
        (SCENARIO + "order_share = 50", "less than or equal to 1"),
        (SCENARIO + "home_windows = 500", "windows of under a minute"),
        (SCENARIO + "door_min = 300", "no time to drive"),
        (
            SCENARIO + 'partners = ["Walgrens"]',
            'unknown chain "Walgrens". Did you mean "Walgreens"',
        ),
        (SCENARIO + 'partners = "some"', '"chains", "all" or a list'),
        (SCENARIO + 'required_stores = [1]\nexcluded_stores = ["1"]', "1 cannot be in both"),
        (SCENARIO + "mixed_plan = true\nvehicles_per_depot = 1", "Remove mixed_plan or"),
        (SCENARIO + "[[scenarios]]", '2 scenarios are named "base"'),
        (COUNTY + "[speeds_kmh]\nS1401 = 30", 'Did you mean "S1400"'),
        (COUNTY + '[addresses]\nroad = "http://x"', 'Did you mean "roads"'),
        (COUNTY + "[study]\nfew_depot = 1", 'study: unknown key "few_depot". Did you mean'),
        (COUNTY + "[study.grid]\nwalk = [1]", 'Did you mean "walk_m"'),
        (COUNTY + "[study.grid]\nwalk_m = [0]", "walk_m: found 0"),
        (COUNTY + "[study.grid]\ninstance = [9]", "numbered 1 to 8"),
        (COUNTY + "[study]\nfew_depots = 12", "more than many_depots = 10"),
        (COUNTY + "[study.base]\nwalk_m = 5", "the grid varies walk_m"),
        (COUNTY + "[study.base]\nmax_depots = 5", "each instance sets its own max_depots"),
    ],
)
def test_a_mistake_is_named_with_its_file(tmp_path, text, words):
    with pytest.raises(InputError) as refusal:
        read(tmp_path, text, study=True)
    assert words in str(refusal.value)
    assert "settings.toml" in str(refusal.value)


def test_every_mistake_in_a_section_is_named_at_once(tmp_path):
    with pytest.raises(InputError) as refusal:
        read(tmp_path, SCENARIO + "wlak_m = 5\nseed = true\ndoor_min = -1\nefort = 2")
    causes = [line.split("scenarios #1")[1] for line in str(refusal.value).splitlines()]
    assert causes == [
        ", door_min: found -1, but it should be greater than or equal to 0.",
        ", seed: found True, but this key is not a switch.",
        ': unknown key "wlak_m". Did you mean "walk_m"?',
        ': unknown key "efort". Did you mean "effort"?',
    ]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, line_end):
    text = SCENARIO + 'name = "Café"\n'
    assert read(tmp_path, text.replace("\n", line_end), encoding) == read(tmp_path, text)


def test_a_file_reads_the_same_however_it_was_typed(tmp_path):
    name = 'name = "a\xa0b \U0001f469\u200d\U0001f33e"\n'
    typed = read(tmp_path, SCENARIO + name + 'walk_m\xa0= "600"\nmax_hubs = 5.0')
    assert typed == read(tmp_path, SCENARIO + name + "walk_m = 600\nmax_hubs = 5")
    assert "\xa0" in typed[0].scenarios[0].name


def test_paths_are_relative_to_the_file_and_names_are_forgiving(tmp_path):
    text = (
        '[[counties]]\nfips = 6115\nretailers = "a b.csv"\n[[scenarios]]\npartners = ["7 eleven"]'
    )
    settings, _ = read(tmp_path, text)
    assert settings.counties[0].fips == "06115"
    assert settings.counties[0].retailers == [str(tmp_path / "a b.csv")]
    assert settings.scenarios[0].partners == ["7-Eleven"]


def test_added_counties_join_the_settings_and_replace_the_demo(tmp_path):
    def codes(request):
        return [county.fips for county in request.settings.counties]

    assert codes(Request()) == ["99001"]
    assert codes(Request().adding(["Hudson, NJ"]).adding(["11001", "34017"])) == ["11001", "34017"]
    state = Request(str(tmp_path / "s.toml"), '[[counties]]\nfips = "06"')
    assert codes(state.adding(["Yuba, CA", "34017"])) == ["06", "34017"]


@pytest.mark.parametrize(
    ("text", "traffic"),
    [
        ("", 1),
        ("[speeds_kmh]\nS1400 = 30", 0),
        ("[[scenarios]]\nreplications = 2\n[speeds_kmh]\nS1400 = 30", 0),
        ("[[scenarios]]\ntraffic = 1\n[speeds_kmh]\nS1400 = 30", 1),
    ],
)
def test_traffic_is_added_to_the_users_own_speeds_only_if_asked_for(tmp_path, text, traffic):
    cases = read(tmp_path, f"{COUNTY}{text}\n[study.grid]\nwalk_m = [600]", study=True)[1]
    assert {case.scenario.traffic for case in cases if not case.grid_point} == {traffic}
    assert {case.scenario.traffic for case in cases if case.grid_point} == {0}


def test_asking_for_the_default_traffic_beside_speeds_is_a_change():
    silent, asking = (f"{SCENARIO}{line}\n[speeds_kmh]\nS1400 = 30" for line in ("", "traffic = 1"))
    assert Request("s.toml", silent).fingerprint != Request("s.toml", asking).fingerprint


def test_every_assumption_is_the_default_of_a_key_and_lies_in_its_range():
    fields = {**County.model_fields, **Scenario.model_fields, **Program.model_fields}
    defaults = {key: field.default for key, field in fields.items()}
    ((_, pilot),) = Request("s.toml", COUNTY).county_programs
    defaults["enroll_share"] = pilot.enroll_share  # it depends on the county
    for key, assumption in ASSUMPTIONS.items():
        assert assumption.low <= defaults[key] == assumption.default <= assumption.high


def test_the_papers_grid_has_864_scenarios(tmp_path):
    study = [case for case in read(tmp_path, COUNTY, study=True)[1] if case.purpose == "study"]
    assert len(study) == 864
    assert {(case.scenario.objective, case.scenario.door_min) for case in study} == {("drive", 0)}
    windows = {(s.scenario.horizon_min, s.scenario.home_windows) for s in study}
    assert windows == {(240, q) for q in (1, 2, 3, 6)} | {(480, q) for q in (1, 2, 4, 6, 12)}
    second = next(case for case in study if case.grid_point["instance"] == 2)
    assert (second.halve_depots, second.halve_chains, second.scenario.order_share) == (
        True,
        True,
        1,
    )


@given(st.integers(0, 1000), st.integers(1, 6))
def test_replications_have_distinct_names_and_seeds(seed, count):
    request = Request("s.toml", SCENARIO + f"seed = {seed}\nreplications = {count}")
    assert [case.scenario.seed for case in request.cases] == list(range(seed, seed + count))
    assert len({case.scenario.name for case in request.cases}) == count


def test_init_shows_every_key_with_its_true_default_and_never_overwrites(tmp_path):
    path = tmp_path / "foodhub.toml"
    assert foodhub("init", path).returncode == 0
    text = path.read_text()
    every_key = re.sub(r"(?m)^# (\w+ = )", r"\1", text)
    read(tmp_path, every_key)
    assert tomllib.loads(every_key)["counties"][0].keys() == County.model_fields.keys()
    assert tomllib.loads(every_key)["scenarios"][0].keys() == Scenario.model_fields.keys()
    assert (
        tomllib.loads(every_key)["programs"][0].keys()
        == SECTIONS["[[programs]]"].model_fields.keys()
    )
    defaults = re.sub(r"(?m)^# (\w+ = (?!.*An example))", r"\1", text)
    assert len(tomllib.loads(defaults)["scenarios"][0]) > 20
    assert read(tmp_path, defaults) == read(tmp_path, text)
    assert foodhub("init", path).returncode == 2
    assert path.read_text() == text


def test_every_key_is_declared_with_a_description():
    sections = {heading.strip("[]") for heading in SECTIONS}
    for model in SECTIONS.values():
        keys = model.model_fields.keys() - (sections if model is SECTIONS[""] else set())
        assert {key.name for key in keys_of(model)} == keys


def test_the_generated_docs_and_columns_are_up_to_date():
    outdated = [path.name for path, text in generated_files().items() if path.read_text() != text]
    assert outdated == [], "Run `make generate`."


def test_every_scenario_key_reaches_the_warehouse():
    yml = CHECKOUT / "dbt/models/marts/results/_scenario_results.yml"
    (results,) = yaml.safe_load(yml.read_text())["models"]
    assert {column["name"] for column in results["columns"]} >= Scenario.model_fields.keys()
    (case,) = Request("s.toml", COUNTY).cases
    assert scenario_row(case).keys() ^ raw("scenarios").columns.keys() == {"name", "scenario_order"}


def test_a_scenario_comes_back_whole_from_its_table():
    grid = f"[study.grid]\nrequired_stores = [{list(range(100))}]\nhub_capacities = {{ 1 = 5 }}"
    for case in Request("s.toml", f"{SCENARIO}replications = 2\n{grid}", study=True).cases:
        assert Case.from_json(case.to_json()) == case
