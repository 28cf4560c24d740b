"""The standing week: each hub's expected orders, rounded up, with one drawn week of doors."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.programs.dispatch.orders import Orders, on_days, to_doors_as_chosen, to_hubs
from foodhub_opt.programs.dispatch.router import Effort, Fleet, dispatch
from foodhub_opt.programs.dispatch.week import Week
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import ROUNDING
from foodhub_opt.programs.schedule import ANY_DAY, DOOR, NONE, Schedule

HUB_STEPS, DOOR_STEPS, MOST_STEPS = 120, 15, 25_000  # for each delivery, and in all
BASE_STEPS = 600
FIRM_WORTH = 1000.0  # of an order that must be carried, against about 1 for any other


class Wishes(NamedTuple):
    """What design asks of the week, besides its schedule."""

    worth: Floats  # by customer: who gives way last, if not all fit
    is_firm: Bools  # by customer: who is served even if the week does not fit
    days: Bools  # those on which a delivery should come, where its hub's hours allow
    other_bases: Ints
    is_kept: bool = False  # whether the schedule's weekdays must stay as they are


class Standing(NamedTuple):
    schedule: Schedule  # every day is a weekday, and every van goes out
    week: Week
    left_out: int  # expected orders that have no stop


def standing_week(problem: Problem, schedule: Schedule, wishes: Wishes) -> Standing:
    """Choose the days that are still open. Whoever does not fit is no longer served."""
    doors, stands_for = _draw_doors(problem, schedule, wishes)
    while True:
        hubs, served = _hub_orders(problem, schedule, wishes), schedule.is_served.sum()
        steps = BASE_STEPS + HUB_STEPS * len(hubs.point) + DOOR_STEPS * len(doors.point)
        fleet = Fleet.at(schedule.bases, problem.program.days, wishes.other_bases)
        week = dispatch(problem, hubs.then(doors), fleet, Effort(steps, 0, MOST_STEPS))
        at_hub, at_door = np.split(week.stop_of, [len(hubs.delivery)])

        day, cut = (
            schedule.day.copy(),
            [np.flatnonzero(np.isin(stands_for, doors.point[at_door < 0]))],
        )
        carried = {}
        for number, ((store, _), members) in enumerate(schedule.deliveries.items()):
            own = np.flatnonzero((hubs.delivery == number) & (at_hub != NONE))
            if len(own):
                day[members] = weekday = week.stops[at_hub[own[0]]].day - 1
                carried[store, weekday] = (len(own), hubs.totes[own].sum())
            cut.append(_beyond(problem, store, members, wishes, len(own), hubs.totes[own].sum()))
        gone = np.concatenate(cut)
        schedule = replace(schedule, day=day, bases=week.bases).without(gone[~wishes.is_firm[gone]])
        homes = doors.point - problem.home_points(np.array(0))
        schedule = _without_remainders(problem, schedule, homes[at_door != NONE], wishes)

        needed = {
            key: _totes(problem, key[0], members) for key, members in schedule.deliveries.items()
        }
        is_wanted = schedule.is_served[homes]
        if is_wanted[at_door != NONE].all() and all(
            key in needed and (len(needed[key]), needed[key].sum()) == load
            for key, load in carried.items()
        ):
            break
        if schedule.is_served.sum() == served:
            break  # only firm customers are left over, so routing again would not help
        doors = doors.only(is_wanted)
    left_out = sum(map(len, needed.values())) - sum(orders for orders, _ in carried.values())
    left_out += int((is_wanted & (at_door == NONE)).sum())
    return Standing(*_tidied(problem, schedule, week, wishes), left_out)


def _totes(problem: Problem, store: int, members: Ints) -> Ints:
    """Of each of a delivery's expected orders. They follow its own households' sizes."""
    sizes = np.sort(problem.totes[members])[::-1]
    count = min(problem.demand.orders_of(len(members)), problem.room[store])
    total = np.append(0, sizes.cumsum()) * count / len(sizes)
    upto = np.interp(np.arange(count + 1), np.linspace(0, count, len(sizes) + 1), total)
    return np.diff(np.ceil(upto - ROUNDING)).astype(np.int64)


def _hub_orders(problem: Problem, schedule: Schedule, wishes: Wishes) -> Orders:
    deliveries = schedule.deliveries
    stores, days = np.array(list(deliveries), np.int64).reshape(-1, 2).T
    may_come = on_days(days, problem.program.days)
    for store in np.unique(stores[days >= ANY_DAY]):
        own = stores == store
        free = problem.is_open[store] & ~may_come[own].any(axis=0)
        undated = own & (days >= ANY_DAY)
        may_come[undated] = free & (wishes.days | ((free & wishes.days).sum() < undated.sum()))
    orders = to_hubs(
        problem, stores, may_come, [_totes(problem, s, m) for (s, _), m in deliveries.items()]
    )
    starts = np.searchsorted(orders.delivery, np.arange(len(stores) + 1))
    for number, members in enumerate(deliveries.values()):
        is_first = not number or stores[number - 1] != stores[number]
        firm = problem.demand.orders_of(wishes.is_firm[members].sum())
        worth = orders.worth[starts[number] : starts[number + 1]]
        worth[:] = wishes.worth[members].mean().round(2)
        worth[: max(firm, int(is_first and problem.required[stores[number]]))] = FIRM_WORTH
    return orders


def _draw_doors(problem: Problem, schedule: Schedule, wishes: Wishes) -> tuple[Orders, Ints]:
    """One home from each run of neighbors who are expected to place one order between them.

    Also gives, for each customer, the point of the home that stands for them.
    """
    rng = np.random.default_rng(problem.program.seed)
    stands_for, drawn, worth = np.full(len(schedule.way), NONE), [], []
    for day in np.unique(schedule.day[schedule.way == DOOR]):
        own = np.flatnonzero((schedule.way == DOOR) & (schedule.day == day))
        own = own[np.lexsort((problem.curve[own], ~wishes.is_firm[own]))]
        order = problem.demand.orders_of(np.arange(1, len(own) + 1))
        for run in np.split(own, np.flatnonzero(np.diff(order)) + 1):
            firm = run[wishes.is_firm[run]]
            drawn.append(rng.choice(firm if len(firm) else run))
            worth.append(FIRM_WORTH if len(firm) else wishes.worth[run].mean())
            stands_for[run] = problem.home_points(drawn[-1])
    doors = to_doors_as_chosen(problem, schedule, np.array(drawn, np.int64), rng)
    return doors._replace(worth=np.array(worth, float)), stands_for


def _beyond(
    problem: Problem, store: int, members: Ints, wishes: Wishes, orders: int, totes: int
) -> Ints:
    """Those of a delivery's customers for whom this many orders and totes leave no room."""
    sizes = problem.totes[members]
    members = members[np.lexsort((sizes, -wishes.worth[members], ~wishes.is_firm[members]))]
    count = min(problem.demand.customers_in(orders), len(members))
    while count and _totes(problem, store, members[:count]).sum() > totes:
        count -= 1
    return members[count:]


def _without_remainders(
    problem: Problem, schedule: Schedule, homes: Ints, wishes: Wishes
) -> Schedule:
    """Without hubs that are left too small, and door customers beyond the orders to `homes`."""
    at_store = np.bincount(schedule.store[schedule.store != NONE], minlength=len(problem.room))
    gone = np.isin(schedule.store, np.flatnonzero(at_store < problem.fewest_customers))
    for day in np.unique(schedule.day[schedule.way == DOOR]):
        own = np.flatnonzero((schedule.way == DOOR) & (schedule.day == day))
        is_drawn = np.isin(own, homes)
        own = own[np.lexsort((-wishes.worth[own], ~is_drawn, ~wishes.is_firm[own]))]
        gone[own[problem.demand.customers_in(is_drawn.sum()) :]] = True
    return schedule.without(gone & ~wishes.is_firm)


def _tidied(
    problem: Problem, schedule: Schedule, week: Week, wishes: Wishes
) -> tuple[Schedule, Week]:
    """Drop the vans that stay in, and move each day as early in the week as hours allow."""
    days, day = problem.program.days, schedule.day.copy()
    goes_out = week.goes_out(days)
    is_used, moved = goes_out.any(axis=0), np.arange(days)
    for old in np.flatnonzero(is_used) if not wishes.is_kept else ():
        hubs = np.unique(schedule.store[(schedule.day == old) & (schedule.store != NONE)])
        is_alike = [(t[hubs] == t[hubs][:, [old]]).all(axis=0) for t in problem.windows]
        if len(earlier := np.flatnonzero((is_alike[0] & is_alike[1] & ~is_used)[:old])):
            day[schedule.day == old] = moved[old] = earlier[0]
            is_used[old], is_used[earlier[0]] = False, True
    # A firm customer whose delivery found no day at all takes the first on which the hub is open.
    undated = day >= ANY_DAY
    day[undated] = problem.is_open[schedule.store[undated]].argmax(axis=1)
    number = goes_out.any(axis=1).cumsum()
    trips = [
        t._replace(day=int(moved[t.day - 1]) + 1, van=int(number[t.van - 1])) for t in week.trips
    ]
    stops = [
        s._replace(day=int(moved[s.day - 1]) + 1, van=int(number[s.van - 1])) for s in week.stops
    ]
    bases = week.bases[goes_out.any(axis=1)]
    return replace(schedule, day=day, bases=bases), Week(sorted(trips), stops, bases, week.stop_of)
