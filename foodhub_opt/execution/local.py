"""Solve on this machine's cores."""

import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

import loky
import psutil

from foodhub_opt.execution.warm_up import warm_up

_WORKER_ENVIRONMENT = {
    **dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"], "1"),
    # loky would take a worker's remembered graphs and matrices for a leak, and replace it.
    "LOKY_MAX_MEMORY_LEAK_SIZE": "4e9",
}
_WARMED_WORKERS = 4  # as many as one county's plan keeps busy


class _Cores(Executor):
    """A worker that dies breaks the whole pool. Each solve that was lost is then tried alone,
    so that only the one that kills its worker fails."""

    def __init__(self, workers: int) -> None:
        self._workers = workers
        self._pool = _new_pool(workers)
        self._lone_pool = _new_pool(1)
        self._second_tries = ThreadPoolExecutor(1)
        self._lock = threading.Lock()

    def submit(self, task: Callable[..., Any], /, *arguments: Any, **_: Any) -> Future[Any]:
        answer: Future[Any] = Future()

        def settle(solved: Future[Any], may_try_again: bool = True) -> None:
            error = solved.exception()
            if isinstance(error, BrokenExecutor) and may_try_again:
                again = self._second_tries.submit(self._alone, task, arguments)
                again.add_done_callback(partial(settle, may_try_again=False))
            elif error:
                answer.set_exception(error)
            else:
                answer.set_result(solved.result())

        with self._lock:
            try:
                solved = self._pool.submit(task, *arguments)
            except BrokenExecutor:
                self._pool = _new_pool(self._workers)
                solved = self._pool.submit(task, *arguments)
        solved.add_done_callback(settle)
        return answer

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        for pool in (self._pool, self._lone_pool):
            pool.shutdown(wait=wait, kill_workers=True)
        self._second_tries.shutdown()

    def _alone(self, task: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        try:
            return self._lone_pool.submit(task, *arguments).result()
        except BrokenExecutor as error:
            self._lone_pool = _new_pool(1)
            raise BrokenExecutor("the solve killed its process twice; is memory short?") from error


def _new_pool(workers: int) -> Any:
    # Unlike the standard pool, loky does not import the caller's script or notebook again.
    return loky.ProcessPoolExecutor(
        workers, initializer=_follow, initargs=(os.getpid(),), env=_WORKER_ENVIRONMENT
    )


@contextmanager
def local_cores(warm: bool = False) -> Iterator[tuple[Executor, Callable[[], int]]]:
    """Workers start with the first solve or, if `warm`, load the solvers at once."""
    cores = loky.cpu_count()
    with _Cores(cores) as executor:
        for _ in range(min(cores, _WARMED_WORKERS) if warm else 0):
            executor.submit(warm_up)
        yield executor, lambda: cores


def _follow(coordinator_pid: int) -> None:
    """Leave Ctrl-C to the coordinator, and do not outlive it if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        # Not os.getppid(), which on Windows never changes.
        with suppress(psutil.NoSuchProcess):
            coordinator = psutil.Process(coordinator_pid)
            while coordinator.is_running() and coordinator.status() != psutil.STATUS_ZOMBIE:
                time.sleep(1)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
