"""An intake form and a list of sites, from the files to the tables and no farther."""

import pickle

import pytest

from foodhub_opt.execution import CachedSolver
from tests.running import rows, run
from tests.towns import degrees, section, write_csv, write_town

pytestmark = pytest.mark.xdist_group("roster")

FIPS = "01001"
ROSTER = [
    ["Zelda Quimby", "555-0142", "150 Larkspur St", "yes", 2, *degrees(300, 0)],
    ["Yusuf Quimby", "555-0143", "152 Larkspur St", "ask Quimby", "", *degrees(350, 0)],
    ["Xenia Quimby", "555-0144", "", "no", "", "", ""],
]
PRIVATE = [b"quimby", b"555-014", b"150 larkspur", b"152 larkspur"]


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    """The workspace, what the run printed, and all that a cluster would have been sent."""
    folder = tmp_path_factory.mktemp("roster")
    county = write_town(folder, FIPS, {"Shop": (300, 50)}, {"a": (0, 0)}, {"D": (0, 0)})
    header = ["Name", "Phone", "Address", "Homebound", "Priority", "lon", "lat"]
    write_csv(folder / FIPS / "orders.csv", header, ROSTER)
    sites = [["Hall", "TTh 10-4", *degrees(0, 90)], ["Pantry", "varies", *degrees(0, 190)]]
    write_csv(folder / "sites.csv", ["name", "hours", "lon", "lat"], sites)
    plans = section("scenarios", effort=0.05) + section("programs", effort=0.05)
    (folder / "settings.toml").write_text(f'{county}sites = "sites.csv"\n{plans}')
    sent, start = [], CachedSolver.start

    def spy(solver, task, *arguments):
        sent.append(pickle.dumps(arguments))
        return start(solver, task, *arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(CachedSolver, "start", spy)
        output = run(folder / "home", folder / "settings.toml")
    return folder / "home", output.stdout + output.stderr, b"".join(sent)


def test_the_rosters_columns_reach_the_tables(done):
    home, printed, _ = done
    sql = """select name, phone, address, homebound, priority, located_by
        from households left join customers using (customer_id) order by phone"""
    assert rows(home, sql) == [
        ("Zelda Quimby", "555-0142", "150 Larkspur St", True, 2, "coordinates"),
        ("Yusuf Quimby", "555-0143", "152 Larkspur St", True, None, "coordinates"),
        ("Xenia Quimby", "555-0144", None, None, None, None),
    ]
    assert rows(home, "select households_not_placed from counties") == [(1,)]
    assert '"Homebound" cannot be read in row 3' in printed


def test_hours_and_closures_reach_the_stores(done):
    assert rows(
        done[0], "select store_name, hours, closed_reason from candidate_stores order by 1"
    ) == [
        ("Hall", "Tue 10:00-16:00; Thu 10:00-16:00", None),
        ("Pantry", "", "its hours cannot be read"),
        ("Shop", None, None),
    ]


def test_no_name_phone_or_address_is_printed_logged_or_sent_to_a_solver(done):
    home, printed, sent = done
    logs = [path for name in ("logs", "dagster", "work/dbt") for path in (home / name).rglob("*")]
    logged = b"".join(path.read_bytes() for path in logs if path.is_file())
    # The search can see what is there.
    assert b"households" in logged
    assert rows(home, "select min(customer_id) from customers")[0][0].encode() in sent
    for text in (printed.encode(), logged, sent):
        assert [words for words in PRIVATE if words in text.lower()] == []
