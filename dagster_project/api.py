"""The public Python interface to the main job. All else in this package may change."""

from dagster_project.commands.run import RunResult, run
from dagster_project.errors import InputError, RunError
from data_lake.errors import SourceError

__all__ = ["InputError", "RunError", "RunResult", "SourceError", "run"]
