"""Run foodhub as a user does, and read what it publishes."""

import contextlib
import io
import re
import subprocess
import sys
from pathlib import Path
from unittest import mock

from dagster_project import cli
from dagster_project.warehouse.published import open_published, records

CHECKOUT = Path(__file__).resolve().parents[1]
BIN = Path(sys.executable).parent


def foodhub(*arguments):
    """The command, in this process: importing Dagster and dbt anew would take seconds a test."""
    out, err = io.StringIO(), io.StringIO()
    with (
        mock.patch.object(sys, "argv", ["foodhub", *map(str, arguments)]),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
    ):
        try:
            cli.main()
        except SystemExit as stop:
            return subprocess.CompletedProcess(arguments, stop.code, out.getvalue(), err.getvalue())


def run(home, *arguments, status=0, command="run"):
    done = foodhub(command, *arguments, "--no-report", "--home", home)
    assert done.returncode == status, done.stderr
    return done


def has_stack_trace(text):
    """In Python's form or in Dagster's."""
    return bool(re.search(r'Traceback|Stack Trace|File ".*", line', text))


def start(*arguments, **options):
    """The command in a process of its own."""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([BIN / "foodhub", *map(str, arguments)], **pipes, **options)


def rows(home, sql, *values):
    with open_published(home / "warehouse.duckdb") as db:
        return db.execute(sql, list(values)).fetchall()


def row(home, sql, *values):
    with open_published(home / "warehouse.duckdb") as db:
        (only,) = records(db, sql, *values)
    return only


def tables(home):
    """Every result, without what tells when and where its sources were found."""
    names = {name for (name,) in rows(home, "show tables")}
    names -= {"source_versions", "rejected_rows", "changes", "program_changes", "counties"}
    names |= {"(select * exclude (data_version) from counties)", "maps.route_paths"}
    with open_published(home / "warehouse.duckdb") as db:
        return {name: db.execute(f"from {name} order by all").fetchall() for name in names}


def solves(home, task="*"):
    return {path for path in home.glob(f"lake/solves/{task}/*") if path.suffix != ".draft"}
