"""Dagster's run history is disposable, so it is mended by starting afresh, and kept short."""

import sqlite3
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

import dagster as dg
from sqlalchemy.exc import DatabaseError

from dagster_project.system.files import when_free
from dagster_project.workspace.caches import KEPT_RUNS

_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def discard_damaged(home: Path) -> None:
    """Before Dagster opens its folder. It makes again whatever is missing."""
    # The list of runs and the index of their events refer to each other, so they go together.
    shared = [home / "history" / "runs.db", _index(home)]
    others = [*_event_files(home), *home.glob("schedules/*.db")]
    damaged = [path for path in [*shared, *others] if _is_damaged(path)]
    if any(path in damaged or (path.exists() and not path.stat().st_size) for path in shared):
        damaged += [*shared, *_event_files(home)]
    for path in damaged:
        when_free(path, "deleted", partial(_delete, path))


def trim(instance: dg.DagsterInstance) -> None:
    """Keep the latest runs, the one that last published, and any that is being re-executed."""
    home = Path(instance.root_directory)
    event_files = _event_files(home)  # listed first, since the page may start a run meanwhile
    runs = instance.get_runs()
    published = instance.get_latest_materialization_event(dg.AssetKey("warehouse"))
    needed = {published.run_id if published else None}
    for run in runs:
        if not run.is_finished:
            needed |= {run.run_id, run.parent_run_id, run.root_run_id}
    for run in runs[KEPT_RUNS:]:
        if run.run_id not in needed:
            with suppress(DatabaseError):  # its own file is damaged, and goes below
                instance.delete_run(run.run_id)
    # Dagster leaves behind a deleted run's file and its check results.
    kept = {run.run_id for run in instance.get_runs()}
    if not (left := [path for path in event_files if path.stem not in kept]):
        return
    for path in left:
        with suppress(OSError):  # on Windows, while the page shows it
            _delete(path)
    with closing(sqlite3.connect(home / "history" / "runs.db", timeout=30)) as db, db:
        db.execute("attach ? as events", [str(_index(home))])
        db.execute(
            "delete from events.asset_check_executions "
            "where run_id not in (select run_id from main.runs)"
        )


def _index(home: Path) -> Path:
    return home / "history" / "runs" / "index.db"


def _event_files(home: Path) -> list[Path]:
    return [path for path in home.glob("history/runs/*.db") if path != _index(home)]


def _is_damaged(path: Path) -> bool:
    if not path.exists():
        return False
    try:
        with closing(sqlite3.connect(path)) as db:
            return db.execute("pragma quick_check(1)").fetchall() != [("ok",)]
    except sqlite3.DatabaseError as error:
        return error.sqlite_errorcode & 0xFF in _DAMAGE  # and not, say, busy


def _delete(path: Path) -> None:
    for suffix in ("", "-wal", "-shm"):
        Path(f"{path}{suffix}").unlink(missing_ok=True)
