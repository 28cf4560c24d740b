"""Dagster's own state and log, kept inside the workspace."""

import logging
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path

import yaml

from dagster_project.errors import InputError
from dagster_project.orchestration.history import discard_damaged
from dagster_project.system.disk import is_disk_full
from dagster_project.workspace.folder import Workspace, write_whole

# Marks a run that no daemon watches, so that the next command can tell if it was killed.
IN_PROCESS = {"foodhub/started_by": "command"}
_LOG_BYTES = 5_000_000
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
    # Dagster puts the path into a database URL as it is, where %20 would be read as a space.
    if escape := re.search(r"%[0-9A-Fa-f]{2}", str(workspace.home)):
        raise InputError(
            f'{workspace.home}: Dagster cannot work in a path that holds "{escape[0]}". '
            "Rename that folder, or give --home another."
        )
    home = workspace.home / "dagster"
    home.mkdir(exist_ok=True)
    if not _holds_settings(home / "dagster.yaml"):
        write_whole(home / "dagster.yaml", _DAGSTER_YAML)
    discard_damaged(home)
    return home


def _holds_settings(path: Path) -> bool:
    """A user's edits stay. An emptied file would turn telemetry on."""
    try:
        return isinstance(yaml.safe_load(path.read_bytes()), dict)
    except (FileNotFoundError, yaml.reader.ReaderError):
        return False
    except yaml.YAMLError as error:
        raise InputError(f"{path} is not valid YAML. Correct it, or delete it.") from error


class _LogFile(RotatingFileHandler):
    def handleError(self, record: logging.LogRecord) -> None:
        """On a full disk, a stack trace for each lost line would bury the run's own error."""
        if not is_disk_full(sys.exception()):
            super().handleError(record)


@contextmanager
def run_log(workspace: Workspace) -> Iterator[logging.Logger]:
    workspace.logs.mkdir(exist_ok=True)
    path = workspace.logs / "foodhub.log"
    handler = _LogFile(path, backupCount=2, encoding="utf-8")
    # Only here: while a viewer has it open on Windows, each line would try again, and be lost.
    if path.stat().st_size > _LOG_BYTES:
        with suppress(PermissionError):
            handler.doRollover()
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    log = logging.getLogger("foodhub")
    log.setLevel(logging.DEBUG)
    log.propagate = False
    log.addHandler(handler)
    try:
        yield log
    finally:
        log.removeHandler(handler)
        with suppress(OSError):
            handler.close()
