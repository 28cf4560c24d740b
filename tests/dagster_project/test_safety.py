"""Whatever happens to a run, the published warehouse is the old one or the new one, whole."""

import os
import shutil
import signal
import subprocess
import sys

import pytest

from foodhub_opt.planning import deliveries
from tests.running import foodhub, has_stack_trace, rows, run, solves, start, tables
from tests.towns import section

resource = pytest.importorskip("resource", reason="needs POSIX signals and limits")

pytestmark = pytest.mark.xdist_group("town")

SCENARIOS = "select scenario from scenario_results order by scenario_order"


@pytest.fixture
def home(town_run, tmp_path):
    copy = shutil.copytree(town_run[0], tmp_path / "home")
    (copy / "report").mkdir()
    (copy / "report" / "index.html").write_text("the earlier report")
    return copy


@pytest.fixture(scope="module")
def longer(town_run):
    """The same town, with a scenario that needs new solves."""
    path = town_run[1].with_name("longer.toml")
    added = section("scenarios", name="new", partners="all", walk_m=4000, effort=0.05)
    path.write_text(town_run[1].read_text() + added)
    return path


def published(home):
    return (home / "warehouse.duckdb").read_bytes(), (home / "report" / "index.html").read_text()


def test_a_run_stopped_at_any_stage_loses_nothing_and_the_next_resumes(home, longer):
    before = published(home)
    for stage, stop in [
        ("Reading the sources", signal.SIGKILL),
        ("Finding deserts", signal.SIGINT),
        ("Routing deliveries", signal.SIGINT),
        ("Building the result tables", signal.SIGKILL),
    ]:
        process = start("run", longer, "--home", home, start_new_session=True)
        assert any(line.startswith(stage) for line in process.stderr)
        # Ctrl-C reaches the whole group. After a kill the workers must leave by themselves,
        # or their end of the pipes would keep `communicate` waiting.
        (os.killpg if stop == signal.SIGINT else os.kill)(process.pid, stop)
        _, told = process.communicate(timeout=120)
        assert process.returncode == (130 if stop == signal.SIGINT else -stop), told
        assert not has_stack_trace(told)
        assert published(home) == before
    assert "was killed" in foodhub("status", "--home", home).stdout

    kept = solves(home)
    run(home)
    assert rows(home, SCENARIOS) == [("o'brien",), ("new",)]
    assert solves(home) == kept


def test_a_failed_write_leaves_the_warehouse_whole(home, longer):
    def fill_the_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, 1_000_000))

    before = published(home)
    process = start("run", longer, "--home", home, preexec_fn=fill_the_disk)
    _, told = process.communicate(timeout=300)
    assert process.returncode == 1
    assert "What was published stays whole" in told
    assert not has_stack_trace(told)
    assert published(home) == before


def test_a_failed_check_stops_publication(home, longer, monkeypatch):
    def lose_a_stop(*parts):
        routed = join_parts(*parts)
        return routed._replace(stops=routed.stops[1:])

    join_parts = deliveries.join_parts
    monkeypatch.setattr(deliveries, "join_parts", lose_a_stop)
    before = published(home)
    told = run(home, longer, status=1).stderr
    assert "both_modes_deliver_each_accepted_order" in told
    assert not has_stack_trace(told)
    assert published(home) == before


def test_two_runs_take_turns_and_an_analyst_neither_blocks_nor_sees_them(home, longer, town_run):
    script = f"""
import duckdb, sys
db = duckdb.connect(sys.argv[1])
db.execute("create table notes as select 1")
print("open", flush=True)
input()
print(db.execute({SCENARIOS!r}).fetchall())
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(
        [sys.executable, "-c", script, home / "warehouse.duckdb"], **pipes
    ) as analyst:
        assert analyst.stdout.readline() == "open\n"
        assert "o'brien" in foodhub("sql", SCENARIOS, "--home", home).stdout
        processes = [start("run", longer, "--no-report", "--home", home) for _ in range(2)]
        outputs = [process.communicate(timeout=300) for process in processes]
        assert [process.returncode for process in processes] == [0, 0], outputs
        assert sorted("Nothing has changed" in out for out, _ in outputs) == [False, True]
        assert any("Waiting for another run" in told for _, told in outputs)
        assert not any("Warning" in told or has_stack_trace(told) for _, told in outputs), outputs
        assert "new" not in analyst.communicate("\n", timeout=60)[0]
    assert rows(home, SCENARIOS) == [("o'brien",), ("new",)]
    assert tables(home).keys() == tables(town_run[0]).keys()
