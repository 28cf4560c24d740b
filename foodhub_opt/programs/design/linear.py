"""Whole arrays of linear expressions, and their solution by HiGHS.

A modeling library builds one term at a time, which takes longer here than the solve does.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
from scipy import sparse

from foodhub_opt.highs import one_thread
from foodhub_opt.network.earth import Floats, Ints

NEARLY_WHOLE = 1e-5
FEW = 40  # variables in a stage, which are rounded one at a time
# A dive has given a start, so a search for any solution at all would be wasted.
BRANCHING: dict[str, Any] = {
    "mip_rel_gap": 0,
    "mip_allow_restart": False,
    "mip_heuristic_run_feasibility_jump": False,
}
Status = highspy.HighsModelStatus


@dataclass(frozen=True)
class Linear:
    """An array of expressions, as its terms. An array of one stands for all, as in NumPy."""

    length: int
    row: Ints
    variable: Ints
    factor: Floats

    __array_ufunc__ = None

    def __add__(self, other: "Linear") -> "Linear":
        length = other.length if self.length == 1 else self.length
        a, b = (x if x.length == length else x[np.zeros(length, int)] for x in (self, other))
        row, variable = np.append(a.row, b.row), np.append(a.variable, b.variable)
        return Linear(length, row, variable, np.append(a.factor, b.factor))

    def __sub__(self, other: "Linear") -> "Linear":
        return self + other * -1

    def __mul__(self, factor: Any) -> "Linear":
        each = np.broadcast_to(factor, self.length)[self.row]
        return Linear(self.length, self.row, self.variable, self.factor * each)

    def __getitem__(self, rows: Any) -> "Linear":
        rows, terms = np.arange(self.length)[rows], np.bincount(self.row, minlength=self.length)
        row = np.repeat(np.arange(len(rows)), terms[rows])
        nth = np.arange(len(row)) - (terms[rows].cumsum() - terms[rows])[row]
        picked = np.argsort(self.row, kind="stable")[(terms.cumsum() - terms)[rows][row] + nth]
        return Linear(len(rows), row, self.variable[picked], self.factor[picked])

    def sum_by(self, group: Ints, groups: int) -> "Linear":
        return Linear(groups, group[self.row], self.variable, self.factor)

    def sum(self) -> "Linear":
        return self.sum_by(np.zeros(self.length, np.int64), 1)


class Model:
    """A mixed-integer model to maximize. Every variable is at least 0."""

    def __init__(self) -> None:
        self._highs = highspy.Highs()
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("threads", one_thread())
        self._upper = self._values = np.zeros(0)
        self._rows: list[tuple[Linear, Floats, Floats]] = []
        self._best = -np.inf

    def variables(self, upper: np.ndarray) -> Linear:
        count, columns = len(upper), len(self._upper) + np.arange(len(upper))
        self._upper = np.append(self._upper, upper)
        self._values = np.zeros(len(self._upper))
        return Linear(count, np.arange(count), columns, np.ones(count))

    def at_most(self, sums: Linear, upper: Any) -> None:
        self.between(sums, -np.inf, upper)

    def between(self, sums: Linear, lower: Any, upper: Any) -> None:
        self._rows.append(
            (sums, np.full(sums.length, lower, float), np.full(sums.length, upper, float))
        )

    def maximize(self, goal: Linear) -> None:
        """This completes the model."""
        highs, count = self._highs, len(self._upper)
        sums, lower, upper = zip(*self._rows, strict=True)
        starts = np.cumsum([0, *(part.length for part in sums)])
        row = np.concatenate([part.row + start for part, start in zip(sums, starts, strict=False)])
        variable, factor = (
            np.concatenate(terms)
            for terms in zip(*((part.variable, part.factor) for part in sums), strict=True)
        )
        rows = sparse.csr_array((factor, (row, variable)), (starts[-1], count))
        rows.eliminate_zeros()
        low, high = np.concatenate(lower), np.concatenate(upper)
        highs.addVars(count, np.zeros(count), self._upper)
        highs.addRows(len(low), low, high, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
        highs.changeObjectiveSense(highspy.ObjSense.kMaximize)
        worth = np.bincount(goal.variable, goal.factor, count).astype(float)
        highs.changeColsCost(count, np.arange(count), worth)

    def value(self, sums: Linear) -> np.ndarray:
        """In the best solution so far."""
        return np.bincount(sums.row, sums.factor * self._values[sums.variable], sums.length)

    def dive(self, stages: Sequence[Sequence[Linear]], little: float) -> None:
        """Follow one branch of the search tree to its end, and keep that if it is the best yet.

        Stage by stage, each variable is rounded in the direction that loses less. That is many
        times quicker than HiGHS's own root node. All variables at 0 must be a solution.
        """
        columns = [np.concatenate([part.variable for part in stage]) for stage in stages]
        lower, upper = np.zeros(len(self._upper)), self._upper.copy()
        reached = self._relaxed(np.concatenate(columns), lower, upper)
        stage, batch = 0, len(upper)
        while stage < len(columns) and reached[0] > self._best:
            own, values = columns[stage], reached[1]
            part = (values[own] + NEARLY_WHOLE) % 1
            if not (part > 2 * NEARLY_WHOLE).any():
                if stage + 1 < len(columns):
                    lower[own] = upper[own] = values[own].round()
                    self._limit(own, lower, upper)
                stage += 1
                continue
            # Many fractions go up together, the largest first, while that loses little.
            largest = own[np.argsort(-part, kind="stable")]
            together = min(batch, (part > 0.4).sum() // 2) * (len(own) > FEW)
            raised, lowered = lower.copy(), upper.copy()
            changed = largest[: max(together, 1)]
            raised[changed], lowered[changed] = np.ceil(values[changed]), np.floor(values[changed])
            if together > 1:
                up = self._relaxed(changed, raised, upper)
                if up[0] >= reached[0] - together * little:
                    lower, reached, batch = raised, up, 2 * together
                else:
                    self._limit(changed, lower, upper)
                    batch = together // 2
                continue
            batch += 1
            down = self._relaxed(changed, lower, lowered)
            up = self._relaxed(changed, raised, upper)
            if up[0] > down[0]:
                lower, reached = raised, up
            elif down[0] > -np.inf:
                upper, reached = lowered, down
                self._limit(changed, lower, upper)
            else:  # earlier choices allow neither, so they become mere limits
                lower, upper, stage = 0 * lower, lowered, 0
                reached = self._relaxed(np.concatenate(columns), lower, upper)
        if reached[0] > self._best:
            self._best, self._values = reached

    def branch(self, whole: Sequence[Linear], nodes: int) -> None:
        """Improve the best solution by branch and bound: stopped by nodes, never by the clock."""
        highs, columns = self._highs, np.concatenate([part.variable for part in whole])
        highs.changeColsBounds(len(columns), columns, 0.0 * columns, self._upper[columns])
        highs.changeColsIntegrality(len(columns), columns, np.ones(len(columns), np.uint8))
        highs.setOptionValue("mip_max_nodes", nodes)
        for option, value in BRANCHING.items():
            highs.setOptionValue(option, value)
        if self._best > -np.inf:
            highs.setSolution(len(self._values), np.arange(len(self._values)), self._values)
        highs.run()
        if highs.getInfo().primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible:
            self._values = np.array(highs.getSolution().col_value)

    def _limit(self, changed: Ints, lower: Floats, upper: Floats) -> None:
        self._highs.changeColsBounds(len(changed), changed, lower[changed], upper[changed])

    def _relaxed(self, changed: Ints, lower: Floats, upper: Floats) -> tuple[float, Floats]:
        highs = self._highs
        self._limit(changed, lower, upper)
        highs.run()
        if highs.getModelStatus() not in (Status.kOptimal, Status.kInfeasible):
            highs.clearSolver()  # a warm start can end in numerical trouble
            highs.run()
        if highs.getModelStatus() != Status.kOptimal:
            return -np.inf, self._values
        return highs.getInfo().objective_function_value, np.array(highs.getSolution().col_value)
