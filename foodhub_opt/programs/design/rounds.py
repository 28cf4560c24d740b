"""Design a week from one brand's stores, and correct the design against dispatch until it fits."""

import math
from dataclasses import replace

import numpy as np

from foodhub_opt.network.earth import Floats
from foodhub_opt.programs.design.candidate import Candidate, cut_to_budget, goals
from foodhub_opt.programs.design.corrections import Round, corrected, is_settled, spent_usd
from foodhub_opt.programs.design.estimates import estimate, work_s
from foodhub_opt.programs.design.floors import can_be_served, floors_of
from foodhub_opt.programs.design.grocers import likely_work, place_vans, work_of
from foodhub_opt.programs.design.groups import group_customers
from foodhub_opt.programs.design.layout import (
    lay_out,
    more_shifts,
    needed_s,
    with_vans,
    working_days,
)
from foodhub_opt.programs.design.model import Corrections, Design, best_design
from foodhub_opt.programs.design.shortlist import shortlist
from foodhub_opt.programs.dispatch.standing import Standing, Wishes, standing_week
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import ANY_DAY, RETAILER, Schedule

ROUNDS, MOST_ROUNDS = 4, 10  # more than the first only while the budget or a floor is not met
FIRST_FILL = 1.02  # a little too much: dispatch trims to the brim better than an estimate does
FLOOR_WORTH = 20.0  # of a customer in a district that is at its floor
NEAR_BUDGET = 0.05  # a week that is over by this share is cut to fit


def design_week(problem: Problem, brand: str | None) -> Candidate | None:
    """None if no week serves anyone within the budget. With no brand, there are no vans."""
    designer, program = _Designer(problem, brand), problem.program
    corrections = Corrections(1, FIRST_FILL, program.budget_usd)
    for number in range(MOST_ROUNDS):
        if not (tried := designer.try_round(corrections)):
            break
        before = corrections
        corrections = corrected(problem, designer.times, tried, before, number)
        is_last = number + 1 >= ROUNDS and not tried.lost_a_floor
        if designer.best and (
            is_last or is_settled(problem, designer.floors, tried, before, corrections)
        ):
            break
    return designer.best


class _Designer:
    def __init__(self, problem: Problem, brand: str | None) -> None:
        self.problem, self.brand, everyone = problem, brand, np.arange(len(problem.totes))
        self.floors, bases = floors_of(problem, can_be_served(problem)), everyone[:0]
        if brand:
            bases = place_vans(problem, likely_work(problem), brand, problem.program.most_vans)[0]
        times = estimate(problem, bases, np.flatnonzero(problem.usable), everyone)
        self.stores, hubs = shortlist(problem, times, self.floors)
        self.times = estimate(problem, bases, hubs, everyone)
        self.groups = group_customers(problem, self.times, self.floors, self.stores)
        self.best: Candidate | None = None

    def try_round(self, corrections: Corrections) -> Round | None:
        """Design, dispatch and cost a week, and keep it if it is the best that meets the budget."""
        problem, times, floors = self.problem, self.times, self.floors
        stores, groups = self.stores, self.groups
        design = best_design(problem, self.brand, times, stores, groups, floors, corrections)
        if design is None:
            return None
        wanted = lay_out(problem, times, stores, groups, design)
        if not wanted.is_served.any():
            return None
        standing, wishes = self._dispatched(design, wanted, corrections.pace)
        lost = wanted.is_served & ~standing.schedule.is_served
        # Whom the vans could not take goes to the retailer, where the program allows that.
        way = np.where(lost & problem.by_retailer, RETAILER, standing.schedule.way)
        week = within = Candidate.of(
            problem, standing._replace(schedule=replace(standing.schedule, way=way))
        )

        budget_usd = problem.program.budget_usd
        if week.usd - budget_usd <= NEAR_BUDGET * spent_usd(problem, week):
            within = cut_to_budget(problem, week, wishes)
        is_served = within.standing.schedule.is_served
        if within.usd <= budget_usd and is_served.any():
            self.best = min(self.best or within, within, key=self._goals)
        shortfalls = [floors.shortfall(own).sum() for own in (is_served, wanted.is_served)]
        return Round(
            design, week, lost.sum() / wanted.is_served.sum(), shortfalls[0] > shortfalls[1]
        )

    def _goals(self, week: Candidate) -> tuple[float, ...]:
        problem = self.problem
        return goals(
            week.standing.schedule, week.usd, problem.required, self.floors, problem.weight
        )

    def _dispatched(self, design: Design, wanted: Schedule, pace: float) -> tuple[Standing, Wishes]:
        """Without a budget, shifts are added while the week does not fit and vans remain."""
        problem, program, brand = self.problem, self.problem.program, self.brand
        has_budget = program.budget_usd < math.inf
        own = problem.brands[brand] if brand else wanted.bases
        worth, work = problem.weight * self._floor_worth(wanted), work_of(problem, wanted)
        wanted_s, shifts, vans = (
            work_s(problem, self.times, wanted, pace),
            design.shifts,
            design.vans,
        )
        most_shifts = shifts if has_budget else min(program.most_vans * program.days, 4 * shifts)
        while True:
            bases = own[:0]
            if brand and vans:
                most_vans = vans if has_budget else program.most_vans
                bases = place_vans(problem, work, brand, most_vans, vans)[0]
            count = max(wanted.day.max() + 1 - ANY_DAY, math.ceil(shifts / max(vans, 1)))
            days = working_days(problem, wanted, count)
            wishes = Wishes(worth, np.zeros(len(worth), bool), days | (not has_budget), own)
            manned = with_vans(problem, self.times, wanted, bases, days, wanted_s)
            standing = standing_week(problem, manned, wishes)
            more = wanted.is_served.sum() / max(standing.schedule.is_served.sum(), 1)
            shifts = max(shifts, len(bases) * days.sum())
            if more == 1 or shifts >= most_shifts:
                return standing, wishes
            shifts = min(more_shifts(program, shifts, more), most_shifts)
            wanted_s = needed_s(program, standing.week, more, wanted_s)
            vans = math.ceil(shifts / program.days)

    def _floor_worth(self, wanted: Schedule) -> Floats:
        """If not all fit, a district that has little to spare gives way last."""
        floors = self.floors
        even = floors.even_share(wanted.is_served) * floors.in_need
        least = np.where(floors.is_even, even, floors.least)
        has_little = floors.served(wanted.is_served) < 1.02 * least + 1
        return np.append(np.where(has_little, FLOOR_WORTH, 1), 1)[floors.of_customer]
