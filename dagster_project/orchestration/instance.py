"""Dagster's own state and log, kept inside the workspace."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from logging.handlers import RotatingFileHandler
from pathlib import Path

from dagster_project.workspace.folder import Workspace, write_whole

_DAGSTER_YAML = """\
telemetry:
  enabled: false
nux:
  enabled: false
compute_logs:
  module: dagster._core.storage.noop_compute_log_manager
  class: NoOpComputeLogManager
"""


def dagster_home(workspace: Workspace) -> Path:
    home = workspace.home / "dagster"
    home.mkdir(exist_ok=True)
    if not (home / "dagster.yaml").exists():
        write_whole(home / "dagster.yaml", _DAGSTER_YAML)
    return home


@contextmanager
def run_log(workspace: Workspace) -> Iterator[logging.Logger]:
    workspace.logs.mkdir(exist_ok=True)
    handler = RotatingFileHandler(
        workspace.logs / "foodhub.log", maxBytes=5_000_000, backupCount=2, encoding="utf-8"
    )
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    log = logging.getLogger("foodhub")
    log.setLevel(logging.DEBUG)
    log.propagate = False
    log.addHandler(handler)
    try:
        yield log
    finally:
        log.removeHandler(handler)
        handler.close()
