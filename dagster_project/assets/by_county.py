"""Plan many counties side by side, so that one county's failure leaves the others standing."""

import logging
from collections.abc import Callable, Sequence
from contextlib import closing
from typing import NamedTuple

import pandas as pd

from dagster_project.assets.tables import Rows
from dagster_project.errors import InputError, RunError
from dagster_project.resources.progress import Progress
from dagster_project.warehouse.working import Table
from data_lake.geography.counties import county_name
from foodhub_opt.execution import CachedSolver, ExecutorError, SolveError
from foodhub_opt.execution.jobs import as_finished

# Faults of the settings, the cluster or the disk, which all counties share.
SHARED_FAULTS = (InputError, RunError, ExecutorError, OSError)


class Job(NamedTuple):
    fips: str
    rows: Callable[[], Rows]
    size: int = 1  # for the count of what is done
    label: str = ""  # goes before the cause of a failure


def run_jobs(
    jobs: Sequence[Job], failures: Table, solver: CachedSolver, progress: Progress
) -> Rows:
    """The jobs' rows, each with its county. Then a row in `failures` for each that failed."""
    causes: dict[str, str] = {}
    done, total, computed_before = 0, sum(job.size for job in jobs), solver.computed

    def work(job: Job) -> Rows:
        return [(table, rows.assign(county_fips=job.fips)) for table, rows in job.rows()]

    waiting = (job for job in jobs if job.fips not in causes)
    with closing(as_finished(solver, work, waiting)) as finished:
        for job, outcome in finished:
            try:
                yield from outcome.result()
            except SHARED_FAULTS:
                raise
            except Exception as error:
                logging.getLogger("foodhub").exception("%s failed", county_name(job.fips))
                causes.setdefault(job.fips, f"{job.label}{cause_of(error)}")
            done += job.size
            progress.count(done, total, solver.computed == computed_before)
    yield failures, pd.DataFrame(causes.items(), columns=["county_fips", "failure"])


def cause_of(error: Exception) -> str:
    return str(error) if isinstance(error, SolveError) else f"{type(error).__name__}: {error}"
