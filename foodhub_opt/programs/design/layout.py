"""Turn the model's counts into a schedule of customers, with a day for each door."""

import math
from dataclasses import replace

import numpy as np

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.programs.design.estimates import Estimates
from foodhub_opt.programs.design.groups import Groups
from foodhub_opt.programs.design.linear import Model
from foodhub_opt.programs.design.model import Design
from foodhub_opt.programs.dispatch.orders import WINDOW_S
from foodhub_opt.programs.dispatch.week import Week
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import Demand, Program
from foodhub_opt.programs.schedule import ANY_DAY, DOOR, HUB, RETAILER, Schedule
from foodhub_opt.units import seconds

NEARLY_WHOLE = 1e-3
BUSY_WEEK = 1.15  # windows are offered for a week with this much more work than expected


def lay_out(
    problem: Problem, times: Estimates, stores: Ints, groups: Groups, design: Design
) -> Schedule:
    """It has no vans yet. Deliveries to hubs are on `ANY_DAY`, and doors have no day."""
    count = len(groups.size)
    # Every count belongs to a group, and goes to a store, the door or the retailer.
    group = np.concatenate([groups.group, np.arange(count), np.arange(count)])
    target = np.concatenate([groups.store, np.repeat(len(stores) + np.arange(2), count)])
    counts = np.concatenate([design.at_hub, design.at_door, design.by_retailer])
    counts = _whole(counts, [group, groups.district[group], target, 0 * group])

    schedule = Schedule.empty(len(groups.of_customer))
    order = np.lexsort((times.door_s, -problem.weight, groups.of_customer))
    starts = np.append(0, groups.size.cumsum())
    for k in np.flatnonzero(counts):
        own = order[starts[group[k]] : starts[group[k]] + counts[k]]
        starts[group[k]] += counts[k]
        if target[k] < len(stores):
            schedule.way[own], schedule.store[own] = HUB, stores[target[k]]
        else:
            schedule.way[own] = (DOOR, RETAILER)[target[k] - len(stores)]
    for k in np.flatnonzero(design.alone + design.shared):
        own = np.flatnonzero(schedule.store == stores[k])
        most = problem.demand.customers_in(problem.room[stores[k]])
        alone = len(own) if not design.shared[k] else round(design.alone_customers[k])
        alone = min(max(alone, len(own) - most * design.shared[k]), len(own))
        sizes = [
            *split(alone, design.alone[k], problem.demand),
            *split(len(own) - alone, design.shared[k], problem.demand),
        ]
        schedule.day[own] = ANY_DAY + np.repeat(np.arange(len(sizes)), sizes)
    return schedule


def _whole(counts: Floats, groupings: list[Ints]) -> Ints:
    """Round each count up or down, so that every sum by these groupings is also only rounded."""
    whole = np.floor(counts + NEARLY_WHOLE).astype(np.int64)
    parts = np.flatnonzero(counts - whole > NEARLY_WHOLE)
    if not len(parts):
        return whole
    m = Model()
    up = m.variables(np.ones(len(parts)))
    for grouping in groupings:
        total = np.bincount(grouping, counts) - np.bincount(grouping, whole)
        least, most = np.floor(total + NEARLY_WHOLE), np.ceil(total - NEARLY_WHOLE)
        m.between(up.sum_by(grouping[parts], len(total)), least, most)
    m.maximize(up.sum() * -1)
    m.branch([up], nodes=1000)
    whole[parts] += m.value(up).round().astype(np.int64)
    return whole


def split(customers: int, deliveries: int, demand: Demand) -> list[int]:
    """Into deliveries of nearly equal size, with the fewest orders lost to rounding up."""
    if not deliveries:
        return []
    orders = demand.orders_of(customers)
    while True:
        most = demand.customers_in((orders + np.arange(deliveries)) // deliveries)
        if most.sum() >= customers:
            break
        orders += 1
    for _ in range(most.sum() - customers):
        most[most.argmax()] -= 1
    return most.tolist()


def working_days(problem: Problem, schedule: Schedule, count: int) -> Bools:
    """That many days: those on which most deliveries could come, and then the earliest."""
    stores = [store for store, _ in schedule.deliveries]
    best = np.argsort(-problem.is_open[stores].sum(axis=0), kind="stable")[: max(count, 1)]
    return np.isin(np.arange(problem.program.days), best)


def with_vans(
    problem: Problem, times: Estimates, schedule: Schedule, bases: Ints, days: Bools, work_s: float
) -> Schedule:
    """Cut the doors into an area for each van and day, and offer the windows that a shift takes."""
    homes = np.flatnonzero(schedule.way == DOOR)
    homes, day = homes[np.argsort(problem.curve[homes])], schedule.day.copy()
    shifts = max(len(bases), 1) * days.sum()
    time_s = np.nan_to_num(times.door_s[homes], posinf=0) + 1
    areas = days.sum() * np.clip(
        problem.demand.orders_of(len(homes)) // (10 * days.sum()), 1, shifts // days.sum()
    )
    area = ((time_s.cumsum() - time_s / 2) / time_s.sum() * areas).astype(np.int64)
    day[homes] = np.flatnonzero(days)[area % days.sum()]
    windows = windows_for(problem, work_s / shifts)
    return replace(schedule, day=day, bases=bases, windows=windows)


def windows_for(problem: Problem, shift_s: float) -> int:
    most = math.ceil(seconds(problem.program.shift_min) / WINDOW_S)
    return min(max(math.ceil(BUSY_WEEK * shift_s / WINDOW_S), 1), most)


def more_shifts(program: Program, shifts: int, factor: float) -> int:
    """For a week with that much more work. The vans' other days come before one more van."""
    wanted, in_week = (
        math.ceil(shifts * min(factor, 2)),
        math.ceil(shifts / program.days) * program.days,
    )
    return in_week if shifts < in_week < wanted <= in_week + program.days // 2 else wanted


def needed_s(program: Program, week: Week, factor: float, estimated_s: float) -> float:
    """The work of a week that did not fit, going by the part that did."""
    return max(estimated_s, 60 * float(np.nansum(week.shifts_min(program.days)))) * min(factor, 2)
