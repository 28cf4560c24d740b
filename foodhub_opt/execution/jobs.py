"""Keep the workers busy, by preparing the solves of several jobs at a time."""

from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice
from typing import TypeVar

from foodhub_opt.execution.cached import CachedSolver

Job = TypeVar("Job")
Result = TypeVar("Result")

# The threads mostly wait for solves. This many keep the workers busy, and bound the memory.
_JOBS_PER_SLOT = 3
_MAX_THREADS = 10_000  # the pool starts only those that it needs


def as_finished(
    solver: CachedSolver, work: Callable[[Job], Result], jobs: Iterator[Job]
) -> Generator[tuple[Job, Future[Result]], None, None]:
    """Each job with its outcome. Closing the iterator early stops the solver."""
    running: dict[Future[Result], Job] = {}

    def work_alone(job: Job) -> Result:
        with solver.work_lock.held():
            return work(job)

    def top_up() -> None:
        for job in islice(jobs, max(_JOBS_PER_SLOT * solver.slots() - len(running), 0)):
            running[threads.submit(work_alone, job)] = job

    with ThreadPoolExecutor(_MAX_THREADS) as threads:
        try:
            top_up()
            while running:
                # With a timeout, since on Windows Ctrl-C does not end a wait.
                for future in wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done:
                    job = running.pop(future)
                    top_up()
                    yield job, future
        except BaseException:
            solver.stop()
            raise
