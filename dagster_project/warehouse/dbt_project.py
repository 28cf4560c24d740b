"""Parse and run the dbt project, in this process: a subprocess would import dbt again each time."""

import json
import logging
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.connections import DuckDBConnectionManager
from dbt.cli.main import dbtRunner
from dbt.contracts.graph.manifest import Manifest
from dbt_common.events.event_manager_client import cleanup_event_logger
from filelock import FileLock

from dagster_project.errors import RunError
from dagster_project.package import DBT_DIR, parsed_dbt_dir
from dagster_project.workspace import Workspace
from data_lake.store.atomic import patiently

_MANIFEST, _PARSED_STATE = "manifest.json", "partial_parse.msgpack"


@cache
def manifest() -> dict[str, Any]:
    return json.loads((_parsed() / _MANIFEST).read_bytes())


@cache
def relations() -> dict[str, str]:
    """Each model's and seed's schema and table, by its name."""
    nodes = [node for node in manifest()["nodes"].values() if node["resource_type"] != "test"]
    return {node["name"]: f"{node['schema']}.{node['alias']}" for node in nodes}


def build(workspace: Workspace, node_ids: list[str]) -> list[Any]:
    """Build these seeds and models and run these tests, and give dbt's result for each."""
    parsed = Manifest.from_msgpack((_parsed() / _PARSED_STATE).read_bytes())
    # One tag, since dbt would search the whole project three times for each name.
    for node_id in node_ids:
        parsed.nodes[node_id].tags.append("due")
    parsed.build_flat_graph()
    command = ["build", "--indirect-selection", "empty", "--no-write-json", "--select", "tag:due"]
    # Unit tests check the rules, not the data, so they are left to `dbt build` in a checkout.
    command += ["--exclude-resource-type", "unit_test", "--no-populate-cache"]
    return _invoke(command, workspace.home, workspace.work / "dbt", parsed).results


@cache
def _parsed() -> Path:
    """Parsing takes seconds, and depends on the installation alone."""
    folder = parsed_dbt_dir()
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(folder.parent / "dbt.lock"):
            # A cache cleaner takes the files and leaves the folder.
            if not all((folder / name).exists() for name in (_MANIFEST, _PARSED_STATE)):
                _parse_into(folder)
    except OSError as error:
        raise RunError(
            f"The cache {folder.parent} cannot be written ({error.strerror}). "
            "Set FOODHUB_CACHE to a folder that you may write to."
        ) from error
    return folder


def _parse_into(folder: Path) -> None:
    draft = folder.with_suffix(".draft")
    for leftover in (draft, folder):
        shutil.rmtree(leftover, ignore_errors=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        _invoke(["parse"], Path(scratch), draft, None)
    patiently(lambda: draft.rename(folder))


def _close_log() -> None:
    """dbt leaves its log open, and Windows would then refuse to delete or move its folder."""
    cleanup_event_logger()
    for handler in logging.getLogger("file_log").handlers:
        handler.close()


def _invoke(command: list[str], home: Path, target: Path, parsed: Manifest | None) -> Any:
    places = {"project-dir": DBT_DIR, "profiles-dir": DBT_DIR, "target-path": target}
    options = [text for name, path in places.items() for text in (f"--{name}", str(path))]
    logs = ["--log-path", str(home / "logs"), "--log-level", "none", "--log-level-file", "info"]
    with _home_for_the_profile(home):
        try:
            outcome = dbtRunner(parsed).invoke([*command, *options, *logs])
        finally:
            DuckDBConnectionManager.close_all_connections()
            _close_log()
    if outcome.exception:
        # dbt hands back Ctrl-C as a result, too.
        if not isinstance(outcome.exception, Exception):
            raise outcome.exception
        raise RunError(f"dbt could not run: {outcome.exception}") from outcome.exception
    return outcome.result


@contextmanager
def _home_for_the_profile(home: Path) -> Iterator[None]:
    before = os.environ.get("FOODHUB_HOME")
    os.environ["FOODHUB_HOME"] = str(home)
    try:
        yield
    finally:
        del os.environ["FOODHUB_HOME"]
        if before is not None:
            os.environ["FOODHUB_HOME"] = before
