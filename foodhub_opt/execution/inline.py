from collections.abc import Callable
from typing import TypeVar

Result = TypeVar("Result")


class Solver:
    """Runs each solve at once, in this process. `CachedSolver` spreads them over workers.

    A task is a top-level pure function that returns a DataFrame, or a NamedTuple of them.
    """

    def start(self, task: Callable[..., Result], *arguments: object) -> Callable[[], Result]:
        """Begin a solve. Call the answer to wait for its result."""
        result = task(*arguments)
        return lambda: result

    def run(self, task: Callable[..., Result], *arguments: object) -> Result:
        return self.start(task, *arguments)()
