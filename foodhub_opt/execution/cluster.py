"""Solve on an existing Dask cluster. Workers get their inputs with each task, and share no disk."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, InvalidStateError
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

from distributed import Client

from foodhub_opt.execution.errors import ExecutorError
from foodhub_opt.versions import solver_versions

CONNECT_S = 10
NO_WORKERS_S = 60
_SAME_VERSION = "Install the same versions on every worker: `pip freeze` here lists them."


class _Cluster(Executor):
    def __init__(self, client: Client, address: str) -> None:
        self.threads: int = sum(client.nthreads().values())
        self._client = client
        self._address = address
        self._dask = client.get_executor(pure=False)
        self._pending: set[Future[Any]] = set()
        self._lost: ExecutorError | None = None
        self._closed = threading.Event()
        threading.Thread(target=self._watch, daemon=True).start()

    def submit(self, task: Callable[..., Any], /, *arguments: Any, **_: Any) -> Future[Any]:
        answer: Future[Any] = Future()
        self._pending.add(answer)
        answer.add_done_callback(self._pending.discard)
        if self._lost or self._client.status != "running":
            _fail(answer, self._lost or self._scheduler_lost())
        else:
            # Bound into the function, so that Dask does not look through the tables for tasks.
            solved = self._dask.submit(partial(_on_worker, solver_versions(), task, arguments))
            solved.add_done_callback(partial(self._relay, answer))
        return answer

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._closed.set()

    def _relay(self, answer: Future[Any], solved: Future[Any]) -> None:
        if solved.cancelled() or self._client.status != "running":
            _fail(answer, self._scheduler_lost())
        elif error := solved.exception():
            _fail(answer, error)
        else:
            with suppress(InvalidStateError):
                answer.set_result(solved.result())

    def _watch(self) -> None:
        """Dask would wait for ever for a worker or a scheduler that does not come back."""
        staffed_at = time.monotonic()
        while not self._closed.wait(1):
            if self._client.status != "running":
                self._lost = self._scheduler_lost()
            elif threads := self._client.scheduler_info()["total_threads"]:
                self.threads, staffed_at = threads, time.monotonic()
            elif time.monotonic() > staffed_at + NO_WORKERS_S:
                self._lost = _no_workers(self._address)
            if self._lost:
                for answer in list(self._pending):
                    _fail(answer, self._lost)

    def _scheduler_lost(self) -> ExecutorError:
        return ExecutorError(
            f"The Dask scheduler at {self._address} went away. Finished solves are kept: "
            "run again to resume."
        )


@contextmanager
def dask_cluster(address: str) -> Iterator[tuple[Executor, Callable[[], int]]]:
    """The executor, and a function that gives its present number of threads."""
    # Dask sets levels on the child loggers too, so the parents alone would not silence them.
    for name in ("distributed", "distributed.client", "tornado", "tornado.application"):
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=CONNECT_S, set_as_default=False)
    except (ValueError, TypeError) as error:
        raise ValueError(
            f'"{address}" is not a cluster address. Give one such as tcp://127.0.0.1:8786.'
        ) from error
    except OSError as error:
        raise ExecutorError(
            f"No Dask scheduler answered at {address} within {CONNECT_S} s. Check the address and "
            "that `dask scheduler` runs there, or leave the cluster out to use this machine."
        ) from error
    with client:
        try:
            client.wait_for_workers(1, timeout=CONNECT_S)
        except TimeoutError as error:
            raise _no_workers(address) from error
        _check_versions(client)
        with _Cluster(client, address) as executor:
            yield executor, lambda: executor.threads


def _check_versions(client: Client) -> None:
    # A nested function travels whole, so it also runs where foodhub is missing.
    def versions_there() -> dict[str, str]:
        from foodhub_opt.versions import solver_versions

        return solver_versions()

    for worker, versions in client.run(versions_there, on_error="return").items():
        if isinstance(versions, ImportError):
            raise ExecutorError(
                f"The worker at {worker} lacks this version of foodhub. {_SAME_VERSION}"
            )
        if isinstance(versions, dict):
            _require_same(f"The worker at {worker}", versions, solver_versions())


def _on_worker(due: dict[str, str], task: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    # Workers may join after the first check.
    _require_same("A worker that joined", solver_versions(), due)
    return task(*arguments)


def _require_same(worker: str, found: dict[str, str], due: dict[str, str]) -> None:
    others = [f"{n} ({found.get(n)}, not {due[n]})" for n in due if found.get(n) != due[n]]
    if others:
        raise ExecutorError(f"{worker} has another version of {', '.join(others)}. {_SAME_VERSION}")


def _fail(answer: Future[Any], error: BaseException) -> None:
    with suppress(InvalidStateError):
        answer.set_exception(error)


def _no_workers(address: str) -> ExecutorError:
    return ExecutorError(
        f"The Dask cluster at {address} has no workers. Start some with `dask worker {address}`."
    )
