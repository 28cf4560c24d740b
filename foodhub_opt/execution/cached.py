import shutil
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from functools import partial
from pathlib import Path
from typing import Any

from foodhub_opt.execution import cache
from foodhub_opt.execution.errors import ExecutorError, SolveError
from foodhub_opt.execution.inline import Result, Solver
from foodhub_opt.execution.lock import WorkLock


class CachedSolver(Solver):
    """Runs solves on an executor, each at most once for the same inputs.

    It is safe to share between threads. Only this process writes to the cache.
    """

    def __init__(
        self, cache_dir: Path, executor: Executor, slots: Callable[[], int] = lambda: 1
    ) -> None:
        self.slots = slots  # how many solves can run at once: a cluster may grow
        self.computed = 0  # solves that the cache did not have
        self.work_lock = WorkLock()
        self._cache_dir = cache_dir
        self._executor = executor
        self._running: dict[Path, Future[None]] = {}
        self._lock = threading.Lock()
        self._stopped = False

    def start(self, task: Callable[..., Result], *arguments: object) -> Callable[[], Result]:
        """Begin a solve, unless the cache has it or it is under way. Call the answer to wait."""
        folder = cache.folder_for(self._cache_dir, task, arguments)
        with self._lock:
            if self._stopped:
                raise ExecutorError("The run was stopped.")
            is_new = folder not in self._running and not folder.exists()
            if is_new:
                self._running[folder] = Future()
            stored = self._running.get(folder)
        if is_new and stored:
            self._submit(task, arguments).add_done_callback(partial(self._keep, folder, stored))

        def wait() -> Result:
            if stored:
                with self.work_lock.released():
                    stored.result()
                return cache.load(folder, task)
            try:
                return cache.load(folder, task)
            except (OSError, ValueError):  # damaged since an earlier run, as by a broken copy
                self._discard(folder)
                return self.run(task, *arguments)

        return wait

    def stop(self) -> None:
        """Release every thread that waits for a solve."""
        with self._lock:
            self._stopped = True
            for stored in self._running.values():
                if not stored.done():
                    stored.set_exception(ExecutorError("The run was stopped."))

    def _discard(self, folder: Path) -> None:
        with self._lock:
            if folder not in self._running and folder.exists():  # else another thread was first
                shutil.rmtree(folder)

    def _submit(self, task: Callable[..., Any], arguments: tuple[object, ...]) -> Future[Any]:
        try:
            return self._executor.submit(task, *arguments)
        except Exception as error:  # other threads may be waiting for this solve already
            refused: Future[Any] = Future()
            refused.set_exception(error)
            return refused

    def _keep(self, folder: Path, stored: Future[None], solved: Future[Any]) -> None:
        # Stored as it finishes, not when it is awaited, so that an interrupted run loses least.
        with self._lock:
            if self._stopped:
                return
            try:
                cache.store(folder, _outcome(solved))
            except Exception as error:  # raised again in each thread that waits
                stored.set_exception(error)
            else:
                self.computed += 1
                stored.set_result(None)


def _outcome(solved: Future[Any]) -> Any:
    if solved.cancelled():
        raise ExecutorError("A solve was canceled before it finished. Run again to resume.")
    error = solved.exception()
    if error is None:
        return solved.result()
    if isinstance(error, ExecutorError):
        raise error
    raise SolveError(str(error) or type(error).__name__) from error
