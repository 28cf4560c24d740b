"""Plan a county in each way: hand out the solves, and keep the best that comes back."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from foodhub_opt.costs import WEEKS, WeeklyUse
from foodhub_opt.execution import Solver
from foodhub_opt.network.earth import Bools
from foodhub_opt.programs.design.candidate import goals
from foodhub_opt.programs.design.floors import Floors, floors_of
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import WAYS
from foodhub_opt.programs.schedule import Schedule
from foodhub_opt.programs.solves import Solved, program_survey, program_week

Ways = Sequence[str]

OPTIONS: dict[str, Ways] = {**{way: [way] for way in WAYS}, "mix": WAYS}
# A week of hubs alone is quick to plan, and depends much on where the grocer is.
BRANDS_FOR_HUBS, BRANDS_FOR_OTHERS = 3, 1


@dataclass(frozen=True, eq=False)
class Plan:
    problem: Problem
    solved: Solved

    @classmethod
    def of(cls, problem: Problem, solved: Solved) -> "Plan | None":
        return cls(problem, solved) if len(solved.customers) else None

    @cached_property
    def schedule(self) -> Schedule:
        bases = self.solved.vans["base"].tolist()
        return Schedule.of_table(self.solved.customers, len(self.problem.totes), bases)

    @cached_property
    def use(self) -> WeeklyUse:
        use = WeeklyUse._make(self.solved.use.to_numpy()[0, : len(WeeklyUse._fields)].tolist())
        return use._replace(vans=int(use.vans), hubs=int(use.hubs), hub_days=int(use.hub_days))

    @cached_property
    def usd(self) -> float:
        return float(self.solved.use["usd"].iloc[0])

    @property
    def served(self) -> int:
        return len(self.solved.customers)

    @property
    def orders(self) -> float:
        return self.served * self.problem.demand.chance

    @property
    def usd_per_order(self) -> float:
        return self.usd / (WEEKS * self.orders)

    @property
    def brand(self) -> str | None:
        return next(iter(self.problem.places.grocers["brand"].array[self.schedule.bases]), None)

    @cached_property
    def retailer_share(self) -> float:
        """Of its customers, to whom a retailer delivers."""
        has_retailer = self.problem.places.customers["has_retailer"].to_numpy()
        return float(has_retailer[self.schedule.is_served].mean())

    @cached_property
    def shifts(self) -> int:
        return len(self.solved.trips.drop_duplicates(["day", "van"]))

    @cached_property
    def hub_visits(self) -> int:
        return int((self.solved.stops["way"] == "hub").sum())

    @cached_property
    def ways(self) -> list[str]:
        """Those that it uses."""
        return [WAYS[way] for way in np.unique(self.solved.customers["way"])]

    @property
    def busiest_day(self) -> int:
        """The most orders that one grocer hands over in a day."""
        return max(self.solved.trips.groupby(["depot_id", "day"])["orders"].sum(), default=0)


class Planner:
    def __init__(self, problem: Problem, solver: Solver) -> None:
        self.problem, self.solver = problem, solver
        by_van = {tuple(ways) for ways in (*OPTIONS.values(), problem.program.ways)} - {
            ("retailer",)
        }
        self.survey = solver.run(
            program_survey, problem.but(ways=list(WAYS)), sorted(map(list, by_van))
        )
        self._brands = list(self.survey.brands.itertuples(index=False))
        self._can_serve = {
            "hub": problem.reach @ self.survey.stores["is_usable"].to_numpy(bool) > 0,
            "door": self.survey.customers["in_range"].to_numpy(bool),
            "retailer": problem.places.customers["has_retailer"].to_numpy(bool),
        }
        is_required = problem.places.stores["required"] & self.survey.stores["is_usable"]
        self._required = is_required.to_numpy(bool)
        self._started: dict[tuple[str, ...], dict[str | None, Callable[[], Solved]]] = {}
        self._plans: dict[tuple[str, ...], dict[str | None, Plan | None]] = {}

    def start(self, ways: Ways) -> None:
        if tuple(ways) in self._started:
            return
        problem = self.problem.but(ways=list(ways))
        count = BRANDS_FOR_HUBS if list(ways) == ["hub"] else BRANDS_FOR_OTHERS
        brands: list[str | None] = [b for own, b in self._brands if own == " ".join(ways)][:count]
        if not brands and problem.by_retailer.any():
            brands = [None]
        if len(ways) > 1 and sum(self.can_serve([way]).any() for way in ways) < 2:
            brands = []  # that way's own plan is the mix
        self._started[tuple(ways)] = {
            b: self.solver.start(program_week, problem, b) for b in brands
        }

    def by_brand(self, ways: Ways) -> dict[str | None, Plan | None]:
        self.start(ways)
        if tuple(ways) not in self._plans:
            problem, started = self.problem.but(ways=list(ways)), self._started[tuple(ways)]
            self._plans[tuple(ways)] = {b: Plan.of(problem, wait()) for b, wait in started.items()}
        return self._plans[tuple(ways)]

    def best(self, ways: Ways) -> Plan | None:
        """Several ways are never worse than one of them alone."""
        required = self.required(ways)
        alone = [[way] for way in ways if way == "hub" or not required.any()]
        plans = [plan for own in (*alone, ways) for plan in self.by_brand(own).values() if plan]
        floors, weight = self.floors(ways), self.problem.weight
        return min(
            plans, key=lambda p: goals(p.schedule, p.usd, required, floors, weight), default=None
        )

    def required(self, ways: Ways) -> Bools:
        return self._required & ("hub" in ways)

    def can_serve(self, ways: Ways) -> Bools:
        """By customer, if vans and money were no limit."""
        return np.any([self._can_serve[way] for way in ways], axis=0)

    def floors(self, ways: Ways) -> Floors:
        return floors_of(self.problem, self.can_serve(ways))

    def status(self, ways: Ways, plan: Plan | None) -> str:
        if plan:
            return (
                "floor_not_met"
                if self.floors(ways).shortfall(plan.schedule.is_served).any()
                else "ok"
            )
        if self.problem.program.budget_usd_per_year is not None and self._has_unlimited_plan(ways):
            return "budget_too_small"
        stores: pd.DataFrame = self.survey.stores[self.problem.reach.sum(axis=0) > 0]
        if ways[0] == "retailer":
            return "no_retailer"
        if not len(self.problem.places.grocers):
            return "no_grocer"
        if "door" in ways:
            return "shift_too_short" if self.survey.customers["is_linked"].any() else "no_grocer"
        if not stores["is_on_road"].any():
            return "no_hub"
        return "shift_too_short" if stores["is_linked"].any() else "no_grocer"

    def _has_unlimited_plan(self, ways: Ways) -> bool:
        """Whether money is what was lacking. At a hub, its fewest orders may not fit a week."""
        if self.can_serve([way for way in ways if way != "hub"] or ["hub"]).any() and list(
            ways
        ) != ["hub"]:
            return True
        if "hub" not in ways or not self.can_serve(["hub"]).any():
            return False
        program = self.problem.program
        free = self.problem.but(
            ways=["hub"], budget_usd_per_year=None, vans=program.vans, effort=0.1
        )
        brands = self.solver.run(program_survey, free, [["hub"]]).brands["brand"]
        return any(len(self.solver.run(program_week, free, b).customers) for b in brands[:1])
