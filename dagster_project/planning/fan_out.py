import logging
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from functools import lru_cache, partial
from itertools import islice

import pandas as pd

from dagster_project.errors import InputError, RunError
from dagster_project.planning.county_tables import CountyTables, Tables
from dagster_project.refresh import Refresh
from dagster_project.settings.cases import Case
from dagster_project.solver.solver import SolveError
from dagster_project.warehouse.working import Working

Step = Callable[[Refresh, CountyTables, list[Case]], Tables]

# The threads mostly wait for solves. Their number keeps the workers busy and bounds memory.
_JOBS_PER_SLOT = 3


def fan_out(
    refresh: Refresh, db: Working, step: Step, groups: Sequence[list[Case]]
) -> Iterator[tuple[str, pd.DataFrame]]:
    """Take a step for each county and group of scenarios, several at a time, and give the rows."""
    solver = refresh.solver
    # Scenarios come county by county, so few are in hand, and memory follows the largest.
    county_tables = lru_cache(maxsize=2)(partial(CountyTables, refresh, db))
    jobs = [(fips, group) for fips in refresh.counties for group in groups]
    waiting = (job for job in jobs if job[0] not in refresh.failures)
    running: dict[Future[Tables], tuple[str, list[Case]]] = {}
    done, total = 0, len(refresh.counties) * len(refresh.cases)
    computed_before = solver.computed

    def take(fips: str, group: list[Case]) -> Tables:
        with solver.turns.taken():
            tables = step(refresh, county_tables(fips), group)
            return [(table, rows.assign(county_fips=fips)) for table, rows in tables]

    def top_up() -> None:
        for job in islice(waiting, max(_JOBS_PER_SLOT * solver.slots() - len(running), 0)):
            running[threads.submit(take, *job)] = job

    with ThreadPoolExecutor(len(jobs)) as threads:  # it starts only those that it needs
        try:
            top_up()
            while running:
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    fips, group = running.pop(future)
                    top_up()
                    try:
                        yield from future.result()
                    except (InputError, RunError, OSError):
                        raise  # the settings, the cluster or the disk, which all counties share
                    except Exception as error:
                        logging.getLogger("foodhub").exception("County %s failed", fips)
                        where = f'Scenario "{group[0].scenario.name}": ' if len(groups) > 1 else ""
                        refresh.failures.setdefault(fips, where + _cause(error))
                    done += len(group)
                    refresh.progress.count(done, total, solver.computed == computed_before)
        except BaseException:
            solver.stop()
            raise


def _cause(error: Exception) -> str:
    return str(error) if isinstance(error, SolveError) else f"{type(error).__name__}: {error}"
