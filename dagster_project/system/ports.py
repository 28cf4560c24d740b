"""The report and Dagster's UI are served to this machine alone."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager

from dagster_project.errors import InputError

LOOPBACK = "127.0.0.1"


@contextmanager
def binding(port: int) -> Iterator[None]:
    try:
        yield
    except (OSError, OverflowError) as error:
        is_taken = getattr(error, "errno", None) == errno.EADDRINUSE
        cause = "is already in use" if is_taken else f"cannot be used ({error})"
        raise InputError(
            f"Port {port} {cause}. Give another with --port, or --port 0 for any free one."
        ) from error
