"""Run a model through HiGHS, with a limit on work and none on time."""

import math
from collections.abc import Collection
from typing import NamedTuple

import highspy
import numpy as np
import pulp

from foodhub_opt.highs import one_thread
from foodhub_opt.hubs.formulation import Model

Status = highspy.HighsModelStatus

# Branch-and-bound nodes times the model's nonzeros.
WORK_LIMIT = 20_000_000
# These models have tight relaxations and come with a start, so the searches below mostly repeat
# the root's work, and the node limit does not count them.
SWITCHED_OFF = {
    "mip_allow_restart": False,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
}


class Outcome(NamedTuple):
    hubs: frozenset[int]
    value: float  # infinite if the work ran out before any solution was found
    bound: float  # equal to the value when that is proven best


class _Highs(pulp.HiGHS):
    """Adds a starting solution, and the node-limit status that PuLP does not know."""

    def __init__(self, start: dict[pulp.LpVariable, bool], work: float) -> None:
        super().__init__(msg=False, threads=one_thread(), gapRel=0, gapAbs=0, **SWITCHED_OFF)
        self._start = start
        self._work = work

    def actualSolve(self, lp: pulp.LpProblem) -> int:
        self.createAndConfigureSolver(lp)
        self.buildSolverModel(lp)
        highs = lp.solverModel
        highs.setOptionValue("mip_max_nodes", 1 + int(self._work / max(highs.getNumNz(), 1)))
        if self._start:
            columns = np.array([variable.index for variable in self._start], dtype=np.int32)
            highs.setSolution(len(columns), columns, np.array(list(self._start.values()), float))
        self.callSolver(lp)
        for variable, value in zip(lp.variables(), highs.getSolution().col_value, strict=True):
            variable.varValue = value
        return pulp.LpStatusNotSolved  # `solve` reads HiGHS's own status


def loosened(value: float) -> float:
    """A limit that the solution of this value meets in spite of rounding."""
    return value + 1e-5 + 1e-7 * abs(value)


def solve(model: Model, start: Collection[int] | None = None, effort: float = 1) -> Outcome:
    """`start` is a set of open stores that meets the model's limits. `effort` scales the work."""
    given = {} if start is None else {y: store in start for store, y in model.open.items()}
    _Highs(given, effort * WORK_LIMIT).actualSolve(model.lp)
    highs = model.lp.solverModel
    status, info = highs.getModelStatus(), highs.getInfo()
    if status not in (Status.kOptimal, Status.kSolutionLimit):
        raise RuntimeError(f"HiGHS ended a hub model with: {highs.modelStatusToString(status)}.")
    constant = model.lp.objective.constant
    bound = max(info.mip_dual_bound + constant, 0)
    if info.primal_solution_status != highspy.SolutionStatus.kSolutionStatusFeasible:
        return Outcome(frozenset(), math.inf, bound)
    value = info.objective_function_value + constant
    opened = frozenset(store for store, y in model.open.items() if y.varValue > 0.5)
    return Outcome(opened, value, value if status == Status.kOptimal else bound)
