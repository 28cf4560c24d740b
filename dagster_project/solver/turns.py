import threading
from collections.abc import Iterator
from contextlib import contextmanager


class Turns:
    """Lets one thread work at a time, and the next go on while that one waits for a solve.

    pandas drops Python's own lock at nearly every call. Threads that prepare small tables side by
    side pass it back and forth, and take twice as long as they do one after another.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._holder: int | None = None

    @contextmanager
    def taken(self) -> Iterator[None]:
        self._take()
        try:
            yield
        finally:
            self._give_up()

    @contextmanager
    def lent(self) -> Iterator[None]:
        """The caller must hold no other lock, and before Python 3.12 a cached_property is one."""
        if self._holder != threading.get_ident():
            yield
            return
        self._give_up()
        try:
            yield
        finally:
            self._take()

    def _take(self) -> None:
        self._lock.acquire()
        self._holder = threading.get_ident()

    def _give_up(self) -> None:
        self._holder = None
        self._lock.release()
