"""Follow docs/run-a-program.md, as its reader would."""

import csv
import pickle
import re
import shlex
from types import SimpleNamespace

import pytest

from dagster_project.report.data import write_data
from dagster_project.report.tables import build_report_tables
from foodhub_opt.execution import CachedSolver
from tests.reports.test_privacy import site_text
from tests.running import CHECKOUT, foodhub, rows

pytestmark = pytest.mark.xdist_group("run a program")

# A block, and the words before it that say which file it is for.
BLOCK = r"(?:(Save as|Add to)\s`([\w.]+)`[^`]*)?```(\w+)\n(.*?)```"
PLACES = "select customer_id, way, store_id, day from program_customers where status = 'served'"


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    """The folder, what each command printed, each run's plan, and what a cluster would be sent."""
    folder, told, plans = tmp_path_factory.mktemp("program"), [], []
    page = (CHECKOUT / "docs/run-a-program.md").read_text()
    sent, start = [], CachedSolver.start

    def spy(solver, task, *arguments):
        sent.append(pickle.dumps(arguments))
        return start(solver, task, *arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(CachedSolver, "start", spy)
        patch.chdir(folder)
        patch.delenv("FOODHUB_HOME", raising=False)
        for verb, name, language, text in re.findall(BLOCK, page, re.DOTALL):
            if language != "sh":
                with (folder / name).open("a" if verb == "Add to" else "x") as file:
                    file.write(text)
                continue
            for _, command, *arguments in map(shlex.split, text.splitlines()):
                result = foodhub(command, *arguments, *["--no-report"] * (command == "run"))
                assert result.returncode == 0, result.stderr
                told.append((command, result.stdout + result.stderr))
                if command == "run":
                    queries = ("select store_id from program_hubs", PLACES)
                    plans.append([set(rows(folder / "foodhub-data", sql)) for sql in queries])
    return SimpleNamespace(folder=folder, told=told, plans=plans, sent=b"".join(sent))


def read(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def test_the_roster_is_served_at_the_grants_hubs_and_newcomers_move_nobody(done):
    (hubs, _), (first_hubs, first), (second_hubs, second) = done.plans
    assert hubs == first_hubs == second_hubs != set()
    assert first < second
    assert (len(first), len(second)) == (8, 10)
    assert {way for _, way, *_ in second} == {"hub", "door"}


@pytest.mark.parametrize(("week", "totes"), [("week1", 7), ("week2", 5)])
def test_each_order_is_routed_where_and_when_the_plan_says(done, week, totes):
    places = {id: (way, hub or "", str(day)) for id, way, hub, day in done.plans[-1][1]}
    orders, asked = read(done.folder / week / "orders.csv"), read(done.folder / f"{week}.csv")
    assert [o["customer_id"] for o in orders] == [o["customer_id"] for o in asked]
    for order in orders:
        assert order["status"] == "routed"
        assert (order["way"], order["store_id"], order["day"]) == places[order["customer_id"]]
    assert sum(int(stop["totes"]) for stop in read(done.folder / week / "stops.csv")) == totes


def test_a_dispatch_tells_the_share_that_its_week_implies(done):
    first, second = (text for command, text in done.told if command == "dispatch")
    assert "4 orders, where the plan expects 1.6" in first
    assert "weekly_order_share = 0.50; the plan assumes 0.2" in second


def test_the_homebound_households_driver_has_its_name_phone_and_address(done):
    page = (done.folder / "week2" / "week.html").read_text("utf-8")
    assert "<td>Synthetic Household 7\n555-0107</td><td>1170 Ash Ave, 00110</td>" in page


def test_no_name_phone_or_address_reaches_the_report_a_log_or_a_cluster(done):
    home = done.folder / "foodhub-data"
    built = build_report_tables(home / "warehouse.duckdb", done.folder / "scratch")
    assert {result.status for result in built} == {"success"}
    write_data(done.folder / "scratch", home / "report")
    folders = ("logs", "dagster", "work/dbt", "adopted", "lake/solves")
    files = [path for name in folders for path in (home / name).rglob("*") if path.is_file()]
    texts = {
        "report": "".join(site_text(home)).encode(),
        "files": b"".join(path.read_bytes() for path in files),
        "cluster": done.sent,
        "printed": "".join(text for command, text in done.told if command != "sql").encode(),
    }
    roster = read(done.folder / "roster.csv")
    private = [row[column].encode() for row in roster for column in ("Name", "Phone", "Address")]
    for where, text in texts.items():
        assert b"household" in text or b"customer" in text  # the search can see what is there
        assert [words for words in private if words in text] == [], where
