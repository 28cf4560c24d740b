"""Put a failure's cause on its first line in Dagster's page, above the stack trace."""

from collections.abc import Iterator
from contextlib import contextmanager

import dagster as dg

from dagster_project.errors import InputError, RunError
from data_lake.errors import SourceError
from foodhub_opt.execution import ExecutorError

_WORDED_FOR_USERS = (InputError, SourceError, RunError, ExecutorError)


class StepFailed(dg.Failure, RunError):
    """Dagster shows a Failure as it is, and wraps any other error in one of its own."""


@contextmanager
def cause_first() -> Iterator[None]:
    try:
        yield
    except dg.DagsterError:
        raise
    except Exception as error:
        kind = "" if isinstance(error, _WORDED_FOR_USERS) else f"{type(error).__name__}: "
        raise StepFailed(f"{kind}{error}") from error
