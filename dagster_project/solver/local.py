"""Solve on this machine's cores."""

import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from functools import partial
from typing import Any

import loky

_WORKER_ENVIRONMENT = {
    **dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"], "1"),
    # loky would take a worker's remembered graphs and matrices for a leak, and replace it.
    "LOKY_MAX_MEMORY_LEAK_SIZE": "4e9",
}


class _Cores(Executor):
    """Workers start with the first solve, and anew if one dies, so that later counties go on."""

    def __init__(self, workers: int) -> None:
        # Unlike the standard pool, loky does not import the caller's script or notebook again.
        self._new_pool = partial(
            loky.ProcessPoolExecutor,
            workers,
            initializer=_follow,
            initargs=(os.getpid(),),
            env=_WORKER_ENVIRONMENT,
        )
        self._pool = self._new_pool()
        self._lock = threading.Lock()

    def submit(self, task: Callable[..., Any], /, *arguments: Any, **_: Any) -> Future[Any]:
        with self._lock:
            try:
                return self._pool.submit(task, *arguments)
            except BrokenExecutor:
                self._pool = self._new_pool()
                return self._pool.submit(task, *arguments)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._pool.shutdown(wait=wait, kill_workers=True)


@contextmanager
def local_cores() -> Iterator[tuple[Executor, int]]:
    cores = loky.cpu_count()
    with _Cores(cores) as executor:
        yield executor, cores


def _follow(coordinator_pid: int) -> None:
    """Leave Ctrl-C to the coordinator, and do not outlive it if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        while os.getppid() == coordinator_pid:
            time.sleep(1)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
