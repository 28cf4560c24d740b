from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from itertools import islice

import pandas as pd

from dagster_project.refresh import Refresh
from dagster_project.solver.solver import SolveError

Tables = list[tuple[str, pd.DataFrame]]  # rows for raw tables
Key = dict[str, str]  # county_fips, and perhaps scenario


def fan_out(
    refresh: Refresh, keys: Sequence[Key], plan: Callable[..., Tables]
) -> Iterator[tuple[str, pd.DataFrame]]:
    """Plan several keys at a time, and give their rows with the key's columns added.

    The threads mostly wait for solves. Their number keeps the workers busy and bounds memory.
    """
    solver = refresh.solver
    waiting = (key for key in keys if key["county_fips"] not in refresh.failures)
    width, done = 3 * solver.slots, 0
    with ThreadPoolExecutor(width) as threads:
        try:
            running = {threads.submit(plan, **key): key for key in islice(waiting, width)}
            while running:
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    key = running.pop(future)
                    try:
                        yield from ((name, rows.assign(**key)) for name, rows in future.result())
                    except SolveError as error:
                        where = f'Scenario "{key["scenario"]}": ' if "scenario" in key else ""
                        refresh.failures.setdefault(key["county_fips"], f"{where}{error}")
                    running |= {threads.submit(plan, **key): key for key in islice(waiting, 1)}
                    done += 1
                    refresh.progress.count(done, len(keys))
        except BaseException:
            solver.stop()
            raise
