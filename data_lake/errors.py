from collections.abc import Iterator
from contextlib import contextmanager


class SourceError(Exception):
    """A source cannot be used. The message names the file, the cause and the remedy."""


class DownloadError(SourceError):
    """A download failed, and there is no earlier copy. A caller may choose to do without it."""

    def __init__(self, message: str, cause: str = "") -> None:
        super().__init__(message)
        self.cause = cause  # without the address or the remedy, for use in a notice


@contextmanager
def naming(origin: str) -> Iterator[None]:
    """Put the user's name for a file before errors from code that sees only the lake's copy."""
    try:
        yield
    except DownloadError as error:
        raise DownloadError(f"{origin}: {error}", error.cause) from error
    except SourceError as error:
        raise SourceError(f"{origin}: {error}") from error
