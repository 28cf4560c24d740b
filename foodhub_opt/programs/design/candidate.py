"""A dispatched week with its cost, how two compare, and how one is cut to its budget."""

from typing import NamedTuple

import numpy as np

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.network.earth import Bools, Floats
from foodhub_opt.programs.budget.drawn import mean_use, overflow_orders
from foodhub_opt.programs.design.floors import Floors
from foodhub_opt.programs.dispatch.standing import Standing, Wishes, standing_week
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import DOOR, RETAILER, Schedule

CUTS = 6  # tries, since a cut saves only roughly what was hoped


class Candidate(NamedTuple):
    standing: Standing
    use: WeeklyUse
    usd: float

    @classmethod
    def of(cls, problem: Problem, standing: Standing) -> "Candidate":
        use = mean_use(problem, standing)
        return cls(standing, use, problem.program.prices.year_usd(use))


def goals(
    schedule: Schedule, usd: float, required: Bools, floors: Floors, weight: Floats
) -> tuple[float, ...]:
    """In order, and the less the better."""
    return (
        -int(required[schedule.hubs].sum()),
        round(float(floors.shortfall(schedule.is_served).sum()), 9),
        -round(floors.even_share(schedule.is_served), 2),
        -round(float(weight[schedule.is_served].sum()), 6),
        round(usd, 4),
    )


def cut_to_budget(problem: Problem, week: Candidate, wishes: Wishes) -> Candidate:
    """Without those who cost most for their worth. It may still be over: the firm all stay."""
    for tries in range(CUTS):
        schedule, over_usd = week.standing.schedule, week.usd - problem.program.budget_usd
        saved_usd = _saved_usd(problem, schedule, wishes) * ~wishes.is_firm
        if over_usd <= 0 or not saved_usd.any():
            break
        order = np.argsort(-saved_usd / wishes.worth, kind="stable")[: np.count_nonzero(saved_usd)]
        count = int(np.searchsorted(saved_usd[order].cumsum(), over_usd)) + 1
        fewer = schedule.without(order[: count + tries * max(count // 2, 1)])
        week = Candidate.of(problem, standing_week(problem, fewer, wishes))
    return week


def _saved_usd(problem: Problem, schedule: Schedule, wishes: Wishes) -> Floats:
    """By customer: what leaving them out saves a year, before any driving."""
    program, prices, (enrolled, _) = problem.program, problem.program.prices, problem.demand
    chance, saved_usd = problem.demand.chance, np.zeros(len(schedule.way))
    door_usd = prices.added_usd(door_orders=chance, paid_min=chance * program.door_min)
    retailer_usd = prices.added_usd(retailer_orders=chance, retailer_households=enrolled)
    saved_usd[schedule.way == DOOR], saved_usd[schedule.way == RETAILER] = door_usd, retailer_usd
    order_usd, overflow_usd = prices.added_usd(hub_orders=1), prices.added_usd(overflow_orders=1)
    for (store, _), members in schedule.deliveries.items():
        members = members[np.lexsort((-wishes.worth[members], ~wishes.is_firm[members]))]
        room = np.minimum(problem.room[store], program.vehicle_capacity)
        beyond = np.diff(overflow_orders(np.arange(len(members) + 1), room, chance))
        saved_usd[members] = (chance - beyond) * order_usd + beyond * overflow_usd + 0.01
    for store in schedule.hubs:  # nobody leaves for whom a hub would have to close
        own = np.flatnonzero((schedule.store == store) & ~wishes.is_firm)
        needed = problem.fewest_customers[store] - (schedule.store == store).sum() + len(own)
        saved_usd[own[np.argsort(saved_usd[own], kind="stable")[: max(needed, 0)]]] = 0
    return saved_usd
