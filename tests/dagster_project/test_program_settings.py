import re

import pandas as pd
import pytest

from dagster_project.errors import InputError
from dagster_project.settings.changed_defaults import OF_PROGRAMS, changed_defaults
from dagster_project.settings.named_stores import check_named_stores
from dagster_project.settings.program import Program
from dagster_project.settings.program_places import check_single_grocers, with_districts_spelled
from dagster_project.settings.request import Request
from dagster_project.settings.rows import program_row
from dagster_project.settings.template import template
from dagster_project.warehouse.working import raw

COUNTY = '[[counties]]\nfips = "11001"\n'
PROGRAM = COUNTY + "[[programs]]\n"
COST = PROGRAM + '[[programs.costs]]\nitem = "Outreach"\n'
HUDSON = '[[counties]]\nfips = "34017"\n'
ORDERS = COUNTY + 'orders = "orders.csv"\n'


def programs(text):
    return Request("s.toml", text).programs


def in_counties(text):
    return dict(Request("s.toml", text).county_programs)


def test_the_default_pilot_takes_the_first_scenarios_seed_and_nothing_else():
    (pilot,) = programs(COUNTY + "[[scenarios]]\nseed = 7\ndriver_usd_per_hour = 99")
    assert pilot == Program(name="pilot", seed=7, partners="all", grocers="any")


def test_an_empty_list_or_an_orders_file_plans_no_pilot():
    assert programs("programs = []\n" + COUNTY) == programs(ORDERS) == []
    assert len(programs(ORDERS + "[[programs]]")) == 1


def test_the_users_own_speeds_leave_no_traffic_unless_it_is_asked_for():
    speeds = "[speeds_kmh]\nS1400 = 20\n"
    silent, asking = (Request("s.toml", PROGRAM + key + speeds) for key in ("", "traffic = 1\n"))
    found = [*programs(COUNTY + speeds), *silent.programs, *asking.programs]
    assert [program.traffic for program in found] == [0, 0, 1]
    assert silent.fingerprint != asking.fingerprint


def test_brands_are_spelled_as_the_tables_spell_them():
    (program,) = programs(PROGRAM + 'grocers = ["ALDI", "kroger"]\npartners = "7 eleven"')
    assert (program.grocers, program.partners) == (["Aldi", "Kroger"], ["7-Eleven"])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (PROGRAM + 'grocers = "all"', 'is not "any" or a list'),
        (PROGRAM + "grocers = []", "the list is empty"),
        (PROGRAM + "[[programs]]", '2 programs are named "pilot"'),
        (PROGRAM + "required_stores = [1]\nexcluded_stores = [1]", "cannot be in both"),
        (PROGRAM + "van = 2", 'Did you mean "vans"'),
        (COUNTY + "[[scenarios]]\nvans = 2", r"belongs under \[\[programs"),
        (COUNTY + "programs = []", "belongs above the first section"),
        (COUNTY + "[programs]\nvans = 2", "double brackets"),
        (PROGRAM + 'ways = ["van"]', 'ways: .* List any of "hub", "door" and "retailer"'),
        (PROGRAM + 'counties = ["Hudson, NJ"]', r"Hudson County, NJ, which has no \[\[counties"),
        (PROGRAM + 'counties = ["Atlantis"]', 'counties: No county is called "Atlantis"'),
        (PROGRAM + "counties = []", "counties: the list is empty"),
        (PROGRAM + "enroll_share = 0.31", "simulates only 0.3 .* Raise its customer_share"),
        (PROGRAM + 'enroll_share = "5%"', "enroll_share: .* a plain number"),
        (PROGRAM + "indirect_share = 15", "indirect_share: found 15, .* equal to 1"),
        (PROGRAM + 'retailer_area = "rural"', "'urban', 'everywhere' or 'nowhere'"),
        (PROGRAM + "serve_districts = []", "serve_districts: the list is empty"),
        (PROGRAM + "serve_districts = { a = 1 }", "serve_districts: .* should be a list"),
        (PROGRAM + "min_district_share = 40", 'found 40. Write a share .* or "even"'),
        (PROGRAM + 'min_district_share = { a = "high" }', "found 'high'. Write a share"),
        (PROGRAM + 'priority = "elderly"', "priority: .* should be 'seniors'"),
        (PROGRAM + 'excluded_kinds = ["liqour"]', 'kind of store "liqour". Did you mean "liquor"'),
        (PROGRAM + 'store_hours = "9-5"', "store_hours: give them by store"),
        (PROGRAM + 'store_hours = { 7 = "sometimes" }', 'store 7: "sometimes" is neither'),
        (PROGRAM + 'grocers = ["any"]', 'is not "any" or a list'),
        (COST, "costs #1, usd: this key is needed"),
        (COST + "amount = 1", 'unknown key "amount". Use one of: item, usd, per'),
        (COST + "usd = 1\nvans = 2", '"vans" is a key of the program. Move it above'),
        (COST + 'usd = 1\nper = "month"', "per: .* should be 'year', 'once'"),
        (COST.replace("Outreach", "picking") + "usd = 1", 'already has a line "picking"'),
        (PROGRAM + "[programs.costs]", r"double brackets: \[\[programs.costs\]\]"),
        (PROGRAM + "[[costs]]", r"heading as \[\[programs.costs\]\]"),
    ],
)
def test_a_bad_program_is_refused_with_its_cause(text, words):
    with pytest.raises(InputError, match=words):
        in_counties(text)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("required_stores = [3]", "required_stores names 3, but no candidate"),
        ("excluded_stores = [3]", "excluded_stores names 3, but no candidate"),
        ('store_hours = { 3 = "Mon 9-5" }', "store_hours names 3, but no candidate"),
        ("required_stores = [1, 2]\nmax_hubs = 1", "required_stores names 2 stores"),
    ],
)
def test_the_stores_that_a_program_names_are_checked(keys, words):
    stores = pd.DataFrame({"county_fips": "11001", "store_id": ["1", "2"]})
    with pytest.raises(InputError, match=f'program "pilot": {words}'):
        check_named_stores(Request("s.toml", PROGRAM + keys), stores, passed_before=False)


def test_a_grocer_that_is_no_brand_and_no_supermarket_is_refused_with_the_nearest_name():
    for given, nearest in (("Krogger", "Kroger"), ("Fresh Coop", "Fresh Co-op")):
        request = Request("s.toml", PROGRAM + f'grocers = ["{given}"]')
        words = f'unknown grocer "{given}". Did you mean "{nearest}".*`depots` file'
        with pytest.raises(InputError, match=words):
            check_single_grocers(request, request.programs[0], [], ["Fresh Co-op"])


def test_every_key_reaches_the_warehouse():
    row = program_row(Program(), is_named=True)
    assert row.keys() ^ raw("programs").columns.keys() == {"name", "program_order"}
    assert (row["vans"], program_row(Program(budget_usd_per_year=1), True)["vans"]) == (1, None)


@pytest.mark.parametrize(
    ("given", "ways"),
    [
        ("all", ["hub", "door", "retailer"]),
        ("Retailer, hub", ["hub", "retailer"]),
        (["door", "hub"], ["hub", "door"]),
    ],
)
def test_the_flag_gives_the_default_pilot_its_ways(given, ways):
    assert [pilot.ways for pilot in Request().with_ways(given).programs] == [ways]


@pytest.mark.parametrize(
    ("text", "ways", "words"),
    [
        (COUNTY, "hub,van", '--ways: .* List any of "hub"'),
        (PROGRAM, "all", "has its own programs"),
        (ORDERS, "all", "plans none"),
        ("programs = []\n" + COUNTY, "all", "plans none"),
    ],
)
def test_the_flag_is_never_ignored(text, ways, words):
    with pytest.raises(InputError, match=words):
        Request("s.toml", text).with_ways(ways)


def test_a_countys_own_section_wins_over_its_states_limit_on_enrollment():
    state = '[[counties]]\nfips = "34"\n' + HUDSON + "customer_share = 0.6\n[[programs]]\n"
    assert in_counties(state + 'enroll_share = 0.5\ncounties = ["34017"]').keys() == {"34017"}
    assert in_counties(state + 'counties = ["34003"]').keys() == {"34"}
    assert in_counties(state + 'counties = ["34"]').keys() == {"34", "34017"}


WARDS = [
    *(("11001", name) for name in ("ward_07_2022", "Ward 70", "Old Town", "New Town", "Town")),
    *(("34017", name) for name in ("Ward 7", "Heights")),
]


def spelled(keys, fips="11001", districts=WARDS):
    request = Request("s.toml", HUDSON + PROGRAM + keys)
    program = with_districts_spelled(request, request.programs[0], fips, districts)
    return program.serve_districts, program.min_district_share


def test_each_county_spells_the_districts_its_own_way():
    keys = 'serve_districts = ["Ward 7", "town", "heights"]\nmin_district_share = { Heights = 0.1 }'
    assert spelled(keys) == (["ward_07_2022", "Town"], None)
    assert spelled(keys, "34017") == (["Ward 7", "Heights"], {"Heights": 0.1})


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ('serve_districts = ["Ward 9"]', 'no district is named "Ward 9". They are: Heights, '),
        ('serve_districts = ["Ward"]', '"Ward" could be Ward 70, ward_07_2022'),
        ('serve_districts = ["Heights"]', "names no district of District of Columbia"),
        ("counties = [11001]\nmin_district_share = { Heights = 1 }", 'is named "Heights"'),
        ("serve_districts = [7]\nmin_district_share = { Old = 1 }", "Old Town has a floor, but"),
        ('min_district_share = { 7 = 1, "Ward 7" = 0.5 }', "gives ward_07_2022 2 floors"),
    ],
)
def test_a_district_that_is_not_one_of_the_programs_is_refused(keys, words):
    with pytest.raises(InputError, match=words):
        spelled(keys)


def test_floors_need_districts():
    with pytest.raises(InputError, match="Give the county a `districts` file"):
        spelled('min_district_share = "even"', districts=[])


def test_each_line_of_the_template_is_valid_alone():
    text = template([])
    lines = re.findall(r"(?m)^# (\w+ = )", text[text.index("[[programs]]") :])
    assert len(lines) == len(Program.model_fields) - 1
    head, heading, keys = text.partition("[[programs]]")
    for line in lines:
        assert in_counties(head + heading + keys.replace(f"\n# {line}", f"\n{line}"))


def restored(text):
    """Each county's program, once the lines that a released workspace is given are pasted in."""
    told = changed_defaults(Request("s.toml", text), known_version=2)
    heading = "" if "[[programs]]" in text else "[[programs]]\n"
    return told, text + heading + "".join(re.findall(r"(?m)^ +\w+ = .*\n", told + "\n"))


def test_the_restoring_lines_keep_a_programs_own_keys_and_the_pilots_seed():
    _, text = restored(COUNTY + "customer_share = 0.2\n[[scenarios]]\nseed = 7\n")
    assert programs(text) == [Program(seed=7, enroll_share=0.2, **OF_PROGRAMS)]
    told, text = restored(PROGRAM + "max_trip_min = 90\n")
    assert programs(text) == [Program(enroll_share=0.3, **OF_PROGRAMS | {"max_trip_min": 90})]
    assert "Four defaults" not in told
    assert restored(text)[0] == ""


def test_counties_with_different_shares_are_each_restored():
    told, text = restored(COUNTY + "customer_share = 0.2\n" + HUDSON)
    assert told.endswith("customer_share = 0.3 in the [[counties]] section of Hudson County, NJ.")
    found = in_counties(text.replace(HUDSON, HUDSON + "customer_share = 0.3\n"))
    assert {fips: p.enroll_share for fips, p in found.items()} == {"11001": 0.2, "34017": 0.3}
