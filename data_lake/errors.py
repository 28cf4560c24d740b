from collections.abc import Iterator
from contextlib import contextmanager


class SourceError(Exception):
    """A source cannot be used. The message names the file, the cause and the remedy."""


@contextmanager
def naming(origin: str) -> Iterator[None]:
    """Put the user's name for a file before errors from code that sees only the lake's copy."""
    try:
        yield
    except SourceError as error:
        raise SourceError(f"{origin}: {error}") from error
