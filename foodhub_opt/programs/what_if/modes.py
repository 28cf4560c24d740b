"""A plan beside its alternatives: the same customers, all at the door or all by retailer."""

from collections.abc import Callable
from typing import NamedTuple

import pandas as pd

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.execution import Solver
from foodhub_opt.programs.budget.grant import income_line
from foodhub_opt.programs.planner import Plan
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.schedule import DOOR, NONE
from foodhub_opt.programs.solves import program_door_alternative, program_restaffed

REACH_SHARE = 0.9  # of the customers, whom an alternative must reach to count as cheapest
WHAT_IF_EFFORT = 0.3


class Modes(NamedTuple):
    name: str  # the plan's own mode: `hub` or `plan`
    plan: Plan
    door: Plan | None  # None if no van reaches any of the homes

    @classmethod
    def start(cls, name: str, plan: Plan, solver: Solver) -> Callable[[], "Modes"]:
        if plan.ways == ["door"]:
            return lambda: cls(name, plan, plan)
        problem = plan.problem.but(ways=["door"])
        wait = solver.start(program_door_alternative, problem, plan.solved.customers)
        return lambda: cls(name, plan, Plan.of(problem, wait()))

    @property
    def rivals(self) -> list[str]:
        """The alternatives that are available, and differ from the plan."""
        available = {
            "door": self.door is not None and self.door.served >= REACH_SHARE * self.plan.served,
            "retailer": self.plan.retailer_share >= REACH_SHARE,
        }
        return [
            mode for mode, is_there in available.items() if is_there and self.plan.ways != [mode]
        ]

    @property
    def uses(self) -> dict[str, WeeklyUse]:
        door = {"door": self.door.use} if self.door else {}
        return {self.name: self.plan.use, **door, "retailer": self.retailer_use(self.plan.problem)}

    def retailer_use(self, problem: Problem) -> WeeklyUse:
        served, demand = self.plan.served, problem.demand
        return WeeklyUse(
            retailer_orders=served * demand.chance, retailer_households=served * demand.enrolled
        )

    def cheapest(self, usd: dict[str, float]) -> str:
        """A tie goes to the plan."""
        return min([self.name, *self.rivals], key=lambda mode: round(usd[mode], 6))

    def start_what_if(
        self, solver: Solver, changed: Callable[[Problem], Problem], which: set[str]
    ) -> Callable[[], dict[str, WeeklyUse]]:
        """Each mode's use, with the days and vans that it then takes. Only `which` modes change."""
        waits = {}
        for mode, plan in ((self.name, self.plan), ("door", self.door)):
            if plan and mode in which and not (mode == "door" and plan is self.plan):
                effort = WHAT_IF_EFFORT * (plan.problem.program.effort or 1)
                problem = changed(plan.problem).but(effort=effort)
                customers = self.plan.solved.customers if mode == self.name else self._all_at_door()
                waits[mode] = (
                    problem,
                    solver.start(program_restaffed, problem, customers, plan.brand),
                )

        def uses() -> dict[str, WeeklyUse]:
            found = {mode: Plan(problem, wait()).use for mode, (problem, wait) in waits.items()}
            if self.door is self.plan and self.name in found:
                found["door"] = found[self.name]
            return self.uses | found | {"retailer": self.retailer_use(changed(self.plan.problem))}

        return uses

    def _all_at_door(self) -> pd.DataFrame:
        return self.plan.solved.customers.assign(way=DOOR, store=NONE, day=NONE)


def year_usd(uses: dict[str, WeeklyUse], program: Program) -> dict[str, float]:
    prices = program.prices
    return {mode: prices.year_usd(use) for mode, use in uses.items()}


def budget_rows(
    uses: dict[str, WeeklyUse], orders_per_week: float, program: Program
) -> list[tuple[object, ...]]:
    income = income_line(orders_per_week, program)
    return [
        (mode, *line[:4], line.usd, line is income, line.category)
        for mode, use in uses.items()
        for line in [*program.prices.budget_lines(use), income]
    ]
