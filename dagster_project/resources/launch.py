from dataclasses import dataclass


@dataclass(frozen=True)
class Launch:
    """What a run may leave undone. An asset that someone picked by hand is always built again."""

    may_reuse: bool  # a table whose inputs are unchanged
    may_skip: bool  # everything, if the published warehouse is up to date
