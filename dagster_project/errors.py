from collections.abc import Iterable


class InputError(Exception):
    """The user can fix this. The message names the file, the cause and the remedy."""


class RunError(Exception):
    """The run could not finish, through no fault of its settings or sources."""


class InUseError(RunError):
    """Another program has a file open. What the run has built so far is sound."""


def listed(names: Iterable[str]) -> str:
    names = list(names)
    return ", ".join(names[:5]) + (f" and {len(names) - 5:,} more" if len(names) > 5 else "")
