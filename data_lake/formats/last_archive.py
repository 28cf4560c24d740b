"""Keep one large archive unpacked while county after county is read from it."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from pathlib import Path

from data_lake.formats.archives import unpacked


class _Last(ExitStack):
    path: Path | None = None
    members: dict[str, Path]


_last: ContextVar[_Last | None] = ContextVar("last_archive", default=None)


@contextmanager
def keeping_last_archive() -> Iterator[None]:
    """For this long, `unpacked_once` keeps its files. The archives must not change meanwhile."""
    with _Last() as last:
        token = _last.set(last)
        try:
            yield
        finally:
            _last.reset(token)


@contextmanager
def unpacked_once(path: Path) -> Iterator[dict[str, Path]]:
    if (last := _last.get()) is None:
        with unpacked(path) as members:
            yield members
        return
    if last.path != path:
        last.close()
        last.path = None
        last.members = last.enter_context(unpacked(path))
        last.path = path
    yield last.members
