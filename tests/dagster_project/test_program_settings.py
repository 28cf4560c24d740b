import pandas as pd
import pytest

from dagster_project.errors import InputError
from dagster_project.settings.named_stores import check_named_stores
from dagster_project.settings.program import Program
from dagster_project.settings.request import Request
from dagster_project.settings.rows import program_row
from dagster_project.warehouse.working import raw

COUNTY = '[[counties]]\nfips = "11001"\n'
PROGRAM = COUNTY + "[[programs]]\n"
ORDERS = COUNTY + 'orders = "orders.csv"\n'


def programs(text):
    return Request("s.toml", text).programs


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
        (PROGRAM + 'grocers = ["Krogger"]', 'unknown grocer "Krogger". Did you mean "Kroger"'),
        (PROGRAM + 'grocers = "all"', 'is not "any" or a list'),
        (PROGRAM + "grocers = []", "the list is empty"),
        (PROGRAM + "[[programs]]", '2 programs are named "pilot"'),
        (PROGRAM + "required_stores = [1]\nexcluded_stores = [1]", "cannot be in both"),
        (PROGRAM + "van = 2", 'Did you mean "vans"'),
        (COUNTY + "[[scenarios]]\nvans = 2", r"belongs under \[\[programs"),
        (COUNTY + "programs = []", "belongs above the first section"),
        (COUNTY + "[programs]\nvans = 2", "double brackets"),
    ],
)
def test_a_bad_program_is_refused_with_its_cause(text, words):
    with pytest.raises(InputError, match=words):
        programs(text)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("required_stores = [3]", "required_stores names 3, but no candidate"),
        ("excluded_stores = [3]", "excluded_stores names 3, but no candidate"),
        ("required_stores = [1, 2]\nmax_hubs = 1", "required_stores names 2 stores"),
    ],
)
def test_the_stores_that_a_program_names_are_checked(keys, words):
    stores = pd.DataFrame({"county_fips": "11001", "store_id": ["1", "2"]})
    with pytest.raises(InputError, match=f'program "pilot": {words}'):
        check_named_stores(Request("s.toml", PROGRAM + keys), stores, passed_before=False)


def test_every_key_reaches_the_warehouse():
    row = program_row(Program(), is_named=True)
    assert row.keys() ^ raw("programs").columns.keys() == {"name", "program_order"}
    assert (row["vans"], program_row(Program(budget_usd_per_year=1), True)["vans"]) == (1, None)
