"""An intake form and a list of sites, from the files to the tables and no farther."""

import pickle

import pytest

from dagster_project.inputs.gather import gather
from dagster_project.inputs.sources import Sources
from dagster_project.settings.read import parse_settings
from data_lake.errors import DownloadError
from foodhub_opt.execution import CachedSolver
from tests.publishers import Publishers
from tests.running import rows, run
from tests.towns import degrees, section, write_csv, write_ranges, write_town

pytestmark = pytest.mark.xdist_group("roster")

FIPS = "01001"
HEADER = ["Name", "Phone", "Address", "Homebound", "Priority", "lon", "lat"]
ROSTER = [
    ["Zelda Quimby", "555-0142", "150 Larkspur St", "yes", 2, *degrees(300, 0)],
    ["Yusuf Quimby", "555-0143", "152 Larkspur St", "ask Quimby", "", *degrees(350, 0)],
    ["Wanda Quimby", "555-0145", "171 larkspur street apt 2, 36067", "no", "", "", ""],
    ["Viola Quimby", "555-0146", "231 Larkspur St 36067", "", "", "", ""],
    ["Uriah Quimby", "555-0147", "9 Foxglove Ln 36067", "", "", "", ""],
    ["Xenia Quimby", "555-0144", "", "no", "", "", ""],
]
PRIVATE = [b"quimby", b"555-014", b"larkspur", b"foxglove"]


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    """The workspace, what the run printed, and all that a cluster would have been sent."""
    folder = tmp_path_factory.mktemp("roster")
    county = write_town(folder, FIPS, {"Shop": (300, 50)}, {"a": (0, 0)}, {"D": (0, 0)})
    write_csv(folder / FIPS / "orders.csv", HEADER, ROSTER)
    sites = [["Hall", "TTh 10-4", "11 Elm St", 36067], ["Pantry", "varies", "91 Elm St", 36067]]
    write_csv(folder / "sites.csv", ["name", "hours", "address", "zip"], sites)
    for path in (folder / FIPS / "depots.csv", folder / "markets.csv"):
        write_csv(path, ["name", "address"], [[path.stem, "2051 Elm St, 36067"]])
    blocks = [
        ("Larkspur St", 101, 199, "36067", (0, 0), (600, 0)),
        ("Elm St", 1, 99, "36067", (0, 0), (0, 200)),
        ("Elm St", 2001, 2099, "36067", (0, 4000), (0, 4200)),
    ]
    ranges = write_ranges(folder / "ranges.geojson", blocks)
    county += 'sites = "sites.csv"\nextra_supermarkets = "markets.csv"\n'
    plans = section("scenarios", effort=0.05) + section("programs", effort=0.05)
    sent, start = [], CachedSolver.start

    def spy(solver, task, *arguments):
        sent.append(pickle.dumps(arguments))
        return start(solver, task, *arguments)

    with pytest.MonkeyPatch.context() as patch, Publishers(address_ranges={FIPS: ranges}) as server:
        urls = "".join(f'{name} = "{url}"\n' for name, url in server.addresses.items())
        (folder / "settings.toml").write_text(f"{county}{plans}[addresses]\n{urls}")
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
        ("Wanda Quimby", "555-0145", ROSTER[2][2], False, None, "address"),
        ("Viola Quimby", "555-0146", ROSTER[3][2], False, None, "nearby_address"),
        ("Uriah Quimby", "555-0147", ROSTER[4][2], None, None, None),
    ]
    assert rows(home, "select households_not_placed from counties") == [(2,)]
    assert '"Homebound" cannot be read in row 3' in printed


def test_every_address_that_was_looked_up_is_listed(done):
    sql = "select kind, row_number, matched_address, doubt from address_matches"
    assert rows(done[0], sql) == [
        ("depots", 2, "2051 Elm St, 36067", None),
        ("extra_supermarkets", 2, "2051 Elm St, 36067", None),
        ("orders", 4, "171 Larkspur St, 36067", None),
        ("orders", 5, "199 Larkspur St, 36067", "no range has its house number"),
        ("orders", 6, None, "the county has no street of that name"),
        ("sites", 2, "11 Elm St, 36067", None),
        ("sites", 3, "91 Elm St, 36067", None),
    ]
    sql = """select kind from address_matches semi join (
            select depot_id as place_id, lon, lat from depots
            union select store_id, lon, lat from supermarkets
        ) using (place_id, lon, lat) order by 1"""
    assert rows(done[0], sql) == [("depots",), ("extra_supermarkets",)]
    sql = "select row_number, reason from rejected_rows where kind = 'orders'"
    assert rows(done[0], sql) == [(6, "address_not_found"), (7, "no_coordinates")]


@pytest.mark.parametrize(
    ("homes", "requests", "missing"),
    [(ROSTER[:1], 0, 0), (ROSTER[:3], 1, 1), (ROSTER[2:3], 1, None)],
    ids=["no row needs them", "some rows do", "every row does"],
)
def test_address_ranges_that_cannot_be_had(tmp_path, homes, requests, missing):
    county = write_town(tmp_path, FIPS, {"Shop": (300, 50)}, {"a": (0, 0)})
    write_csv(tmp_path / FIPS / "orders.csv", HEADER, homes)
    with Publishers() as server:
        urls = "".join(f'{name} = "{url}"\n' for name, url in server.addresses.items())
        settings = parse_settings(f"{county}[addresses]\n{urls}", tmp_path / "settings.toml")
        sources = Sources(tmp_path / "lake", accept_shrunk=False, on_progress=print)
        if missing is None:
            with pytest.raises(DownloadError, match="`address_ranges`"):
                gather(settings, sources)
        else:
            (inputs,) = gather(settings, sources)
            assert len(inputs.missing) == missing
            assert len(inputs.rows("orders")) == min(len(homes), 2)
    assert [request.name for request in server.requests] == [f"address_ranges/{FIPS}"] * requests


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
