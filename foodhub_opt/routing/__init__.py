"""Vehicle routing on a matrix: state a `Problem`, `solve` it, and time it with `check_plan`."""

from foodhub_opt.routing.checker import PlanError, TimedRoute, check_plan
from foodhub_opt.routing.problem import EngineError, Objective, Plan, Problem, Route
from foodhub_opt.routing.solver import ENGINES, solve

__all__ = [
    "ENGINES",
    "EngineError",
    "Objective",
    "Plan",
    "PlanError",
    "Problem",
    "Route",
    "TimedRoute",
    "check_plan",
    "solve",
]
