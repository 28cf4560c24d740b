"""The public Python interface to the main job. All else in this package may change."""

from dagster_project.errors import InputError, RunError
from dagster_project.main_job import RunResult, run
from data_lake.errors import SourceError

__all__ = ["InputError", "RunError", "RunResult", "SourceError", "run"]
