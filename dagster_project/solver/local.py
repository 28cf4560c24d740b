"""Solve on this machine's cores."""

import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from typing import Any

import loky

_ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"], "1")


class _Cores(Executor):
    """Workers start with the first solve, and anew if one dies, so only its own solves are lost."""

    def __init__(self, workers: int) -> None:
        self._workers = workers
        self._pool: Any = None

    def submit(self, task: Callable[..., Any], /, *arguments: Any, **_: Any) -> Future[Any]:
        # Unlike the standard pool, loky does not import the caller's script or notebook again.
        self._pool = loky.get_reusable_executor(
            self._workers,
            timeout=600,
            initializer=_follow,
            initargs=(os.getpid(),),
            env=_ONE_THREAD,
        )
        return self._pool.submit(task, *arguments)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        if self._pool:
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
