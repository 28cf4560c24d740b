import os
import shutil
import subprocess
import sys
from contextlib import contextmanager

import duckdb
import pytest
from playwright.sync_api import sync_playwright

from tests.reports.reader import Reader
from tests.reports.workspace import BASE, DEMO, SCRATCH, WEEKLY, run_twice, write_report

FOODHUB = [sys.executable, "-c", "from dagster_project.cli import main; main()"]


@pytest.fixture(scope="session")
def chromium():
    names = ("chromium", "chromium-browser", "google-chrome")
    if path := next(filter(None, map(shutil.which, names)), None):
        return path
    reason = "needs Chromium, and none is on PATH"
    if os.environ.get("CI") == "true":
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="session")
def home(tmp_path_factory):
    """A workspace with its report. Tests that change anything work on a copy."""
    home = run_twice(tmp_path_factory.mktemp("report"))
    write_report(home)
    return home


@pytest.fixture
def copy(home, tmp_path):
    shutil.copy2(home / "warehouse.duckdb", tmp_path)
    for folder in ("report", SCRATCH):
        shutil.copytree(home / folder, tmp_path / folder)
    return tmp_path


@pytest.fixture(scope="session")
def sql(home):
    with duckdb.connect() as db:
        db.execute(f"attach '{home}/warehouse.duckdb' as w (read_only); use w")
        yield lambda query, *values: db.execute(query, values).fetchall()


@contextmanager
def served(command):
    """The server's process, and the address in the first line that it prints."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    with subprocess.Popen(command, **options) as server:
        try:
            words = server.stdout.readline().split()
            yield server, next(word.strip("()") for word in words if "http://" in word)
        finally:
            server.kill()


# Module scope: Playwright holds the thread's event loop while it runs, and later tests need it.
@pytest.fixture(scope="module")
def browser(chromium):
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def open_report(browser, home):
    """One tab for all a module's tests, since starting its SQL engine takes seconds."""
    with served([*FOODHUB, "report", "--no-browser", "--home", home]) as (_, address):
        reader = Reader(browser, address)
        reader.open()
        yield reader


@pytest.fixture
def reader(open_report):
    yield open_report
    problems, open_report.problems[:] = list(open_report.problems), []
    assert problems == []


@pytest.fixture
def show(reader, sql):
    """Select on the page that has every selector, and go to a page."""

    def show(title, fips=DEMO, scenario=BASE, program=WEEKLY):
        [(name,)] = sql("select county_name from counties where county_fips = ?", fips)
        reader.go("Data and method")
        reader.choose(name, scenario, program)
        reader.go(title)

    return show
