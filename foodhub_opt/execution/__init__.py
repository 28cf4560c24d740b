"""Run pure functions here, on this machine's cores or on a cluster, and cache their results."""

from foodhub_opt.execution.cached import CachedSolver
from foodhub_opt.execution.errors import ExecutorError, SolveError
from foodhub_opt.execution.inline import Solver

__all__ = ["CachedSolver", "ExecutorError", "SolveError", "Solver"]
