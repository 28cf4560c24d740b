"""Verify a plan from its finished rows. Nothing here is shared with the planner.

It reads only a program's keys, and works out times, loads and dollars afresh.
"""

from typing import Any


class WeekError(Exception):
    """A week breaks a rule. That is a fault in the planner, not in the input."""


def require(holds: Any, fault: str) -> None:
    if not holds:
        raise WeekError(f"The planned week fails its check: {fault}.")
