import threading
from collections.abc import Iterator
from contextlib import contextmanager


class WorkLock:
    """Lets one thread work at a time, and another go on while that one waits for a solve.

    pandas releases the GIL at nearly every call. Threads that prepare small tables side by side
    pass it back and forth, and take twice as long as they do one after another.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._holder: int | None = None

    @contextmanager
    def held(self) -> Iterator[None]:
        self._acquire()
        try:
            yield
        finally:
            self._release()

    @contextmanager
    def released(self) -> Iterator[None]:
        """The caller must hold no other lock. Before Python 3.12, a cached_property takes one."""
        if self._holder != threading.get_ident():
            yield
            return
        self._release()
        try:
            yield
        finally:
            self._acquire()

    def _acquire(self) -> None:
        self._lock.acquire()
        self._holder = threading.get_ident()

    def _release(self) -> None:
        self._holder = None
        self._lock.release()
