"""Serve given customers in given ways, with the deliveries, days and vans that it takes."""

import math
from dataclasses import replace

import numpy as np

from foodhub_opt.programs.budget.drawn import overflow_orders
from foodhub_opt.programs.design.candidate import Candidate
from foodhub_opt.programs.design.estimates import (
    Estimates,
    day_orders,
    delivery_s,
    estimate,
    shift_work_s,
    work_s,
)
from foodhub_opt.programs.design.grocers import place_vans, rank_brands, work_of
from foodhub_opt.programs.design.layout import more_shifts, needed_s, split, with_vans, working_days
from foodhub_opt.programs.dispatch.standing import Standing, Wishes, standing_week
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import MAX_VANS
from foodhub_opt.programs.schedule import ANY_DAY, DOOR, HUB, NONE, Schedule

TRIES = 5
LEFT_OUT = 0.02  # the share of doors that may go to the retailer, rather than call for a shift


def door_alternative(problem: Problem, is_served: np.ndarray) -> Candidate | None:
    """The same customers at the door, from the best brand for it. None if no van reaches any."""
    nobody = Schedule.empty(len(is_served))
    schedule = replace(nobody, way=np.where(is_served, DOOR, NONE))
    brands = rank_brands(_unlimited(problem, ["door"]), work_of(problem, schedule))
    week = restaffed(problem, schedule, brands[0]) if brands else None
    return week if week and week.use.vans else None


def restaffed(problem: Problem, schedule: Schedule, brand: str | None) -> Candidate:
    """The orders that no van of this brand can reach are priced at the retailer's."""
    program, at_hubs = problem.program, schedule.way == HUB
    problem = _unlimited(problem, ["hub", "door"] if at_hubs.any() else ["door"])
    own = problem.brands[brand] if brand else schedule.bases
    work = work_of(problem, schedule)
    bases = place_vans(problem, work, brand, MAX_VANS)[0] if brand else own
    times = estimate(problem, bases, schedule.hubs, np.flatnonzero(schedule.way == DOOR))
    is_far = (schedule.way == DOOR) & np.isinf(times.door_s)
    is_far[at_hubs] = ~times.in_range[schedule.store[at_hubs]]
    schedule = _with_deliveries(problem, times, schedule.without(is_far), brand)

    wanted_s = work_s(problem, times, schedule)
    orders = problem.demand.orders_of(np.isin(schedule.way, [HUB, DOOR]).sum())
    limit = problem.grocer_limit[own].max(initial=1)
    shifts = math.ceil(
        max(wanted_s / shift_work_s(program), min(orders / limit, len(own) * program.days))
    )
    everyone = np.ones(len(is_far))
    wishes = Wishes(everyone, everyone > 0, np.ones(program.days, bool), own)
    tried: list[Standing] = []
    while len(tried) < TRIES:
        vans = min(math.ceil(shifts / program.days), MAX_VANS)
        if brand and vans:
            bases = place_vans(problem, work, brand, MAX_VANS, vans)[0]
        count = max(schedule.day.max() + 1 - ANY_DAY, math.ceil(shifts / max(vans, 1)))
        days = working_days(problem, schedule, count)
        manned = with_vans(problem, times, schedule, bases, days, wanted_s)
        tried.append(standing_week(problem, manned, wishes))
        left_out = tried[-1].left_out
        is_stuck = len(tried) > 2 and left_out >= tried[-3].left_out
        if is_stuck or left_out <= LEFT_OUT * problem.demand.chance * (schedule.way == DOOR).sum():
            break
        more = min(orders / max(orders - left_out, 1), 2)
        shifts = more_shifts(program, max(shifts, len(bases) * days.sum()), more)
        wanted_s = needed_s(program, tried[-1].week, more, wanted_s)
    week = Candidate.of(problem, min(tried, key=lambda standing: standing.left_out))
    far_orders = is_far.sum() * problem.demand.chance
    use = week.use._replace(overflow_orders=week.use.overflow_orders + far_orders)
    if not at_hubs.any():
        use = use._replace(hubs=0)
    return Candidate(week.standing, use, program.prices.year_usd(use))


def _unlimited(problem: Problem, ways: list[str]) -> Problem:
    return problem.but(ways=ways, vans=MAX_VANS, budget_usd_per_year=None)


def _with_deliveries(
    problem: Problem, times: Estimates, schedule: Schedule, brand: str | None
) -> Schedule:
    """Each hub gets the cheapest number of deliveries that has room for its orders, or else all."""
    prices, demand, day = problem.program.prices, problem.demand, schedule.day.copy()
    order_usd = prices.added_usd(overflow_orders=1) - prices.added_usd(hub_orders=1)
    day_usd, second_usd = prices.added_usd(hub_days=1), prices.added_usd(paid_min=1 / 60)
    rooms = np.minimum(
        problem.room[schedule.hubs], day_orders(problem, times, schedule.hubs, brand, 1)
    )
    for store, room in zip(schedule.hubs, rooms, strict=True):
        own = np.flatnonzero(schedule.store == store)
        counts = np.arange(1, min(problem.is_open[store].sum(), len(own)) + 1)
        each = -(-len(own) // counts)
        time_s = delivery_s(problem, times, 0 * counts + store, demand.orders_of(each))
        usd = day_usd + time_s * second_usd + overflow_orders(each, room, demand.chance) * order_usd
        has_room = (demand.orders_of(each) <= room) | (counts == counts[-1])
        count = counts[has_room][np.argmin((counts * usd)[has_room])]
        day[own] = ANY_DAY + np.repeat(np.arange(count), split(len(own), count, demand))
    return replace(schedule, day=day)
