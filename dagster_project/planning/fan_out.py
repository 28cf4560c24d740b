from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from itertools import islice

import pandas as pd

from dagster_project.planning.county_tables import Counties, CountyTables, Tables
from dagster_project.refresh import Refresh
from dagster_project.settings.cases import Case
from dagster_project.solver.solver import SolveError
from dagster_project.warehouse.working import Working

Step = Callable[[Refresh, CountyTables, list[Case]], Tables]


def fan_out(
    refresh: Refresh, db: Working, step: Step, groups: Sequence[list[Case]]
) -> Iterator[tuple[str, pd.DataFrame]]:
    """Take a step for each county and group of scenarios, several at a time, and give the rows.

    The threads mostly wait for solves. Their number keeps the workers busy and bounds memory.
    """
    solver, counties = refresh.solver, Counties(refresh, db)
    jobs = [(fips, group) for fips in refresh.counties for group in groups]
    waiting = (job for job in jobs if job[0] not in refresh.failures)
    width, done = 3 * solver.slots, 0

    def take(fips: str, group: list[Case]) -> Tables:
        return [
            (t, rows.assign(county_fips=fips)) for t, rows in step(refresh, counties[fips], group)
        ]

    with ThreadPoolExecutor(width) as threads:
        try:
            running = {threads.submit(take, *job): job for job in islice(waiting, width)}
            while running:
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    fips, group = running.pop(future)
                    running |= {threads.submit(take, *job): job for job in islice(waiting, 1)}
                    try:
                        yield from future.result()
                    except SolveError as error:
                        where = f'Scenario "{group[0].scenario.name}": ' if len(groups) > 1 else ""
                        refresh.failures.setdefault(fips, f"{where}{error}")
                    done += len(group)
                    refresh.progress.count(done, len(refresh.counties) * len(refresh.cases))
        except BaseException:
            solver.stop()
            raise
