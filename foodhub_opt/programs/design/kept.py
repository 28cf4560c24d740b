"""Plan around an adopted week: nobody moves who need not, and newcomers are fitted in."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from foodhub_opt.network.earth import Bools, Ints
from foodhub_opt.programs.design.candidate import Candidate, cut_to_budget
from foodhub_opt.programs.design.estimates import estimate, shift_work_s, work_s
from foodhub_opt.programs.design.floors import can_be_served, floors_of
from foodhub_opt.programs.design.grocers import (
    likely_work,
    place_vans,
    rank_brands,
    required_in_range,
    work_of,
)
from foodhub_opt.programs.design.layout import windows_for, with_vans
from foodhub_opt.programs.dispatch.standing import Wishes, standing_week
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import ANY_DAY, DOOR, HUB, NONE, RETAILER, Schedule

PASSES = 4  # newcomers who did not fit are tried again, on other days
COMFORTABLE = 0.8  # a delivery takes newcomers first while it is under this share of its room
DISPLACED_WORTH, FLOOR_WORTH = 10.0, 3.0  # of someone who has lost a hub, or is under a floor

Delivery = tuple[int, int]  # a store, or NONE for doors, and a day


def around_kept(
    problem: Problem, kept: Schedule, deliveries: set[Delivery], brand: str | None
) -> Candidate:
    """In `kept`, a store or base that is gone is NONE. `deliveries` are the adopted ones."""
    program, is_firm = problem.program, _still_holds(problem, kept)
    firm = kept.without(~is_firm)
    brand, bases = _bases(problem, firm, brand)
    if not len(bases):  # no grocer is left, so only the retailer can serve
        is_firm &= kept.way == RETAILER
        firm = kept.without(~is_firm)
    deliveries = {
        d for d in deliveries if d[1] < program.days and (d[0] == NONE or problem.is_open[d])
    }
    floors = floors_of(problem, can_be_served(problem))
    is_short = np.append(floors.shortfall(is_firm) > 0, False)[floors.of_customer]
    worth = problem.weight * np.where(is_short, FLOOR_WORTH, 1)
    worth *= np.where(kept.is_served & ~is_firm, DISPLACED_WORTH, 1)
    wishes = Wishes(worth, is_firm, np.ones(program.days, bool), bases[:0], is_kept=True)

    schedule, full = firm, set[Delivery]()
    for _ in range(PASSES):
        wanted = _with_newcomers(problem, replace(schedule, bases=bases), deliveries, full, worth)
        standing = standing_week(problem, wanted, wishes)
        schedule, lost = standing.schedule, wanted.is_served & ~standing.schedule.is_served
        if not lost.any():
            break
        is_retry = bool(full)
        full |= set(zip(wanted.store[lost].tolist(), wanted.day[lost].tolist(), strict=True))
        if brand and is_retry and program.budget_usd == math.inf and len(bases) < program.most_vans:
            more = place_vans(
                problem,
                work_of(problem, wanted.without(~lost)),
                brand,
                program.most_vans - len(bases),
            )[0]
            bases, full = np.append(bases, more), set()
    week = cut_to_budget(problem, Candidate.of(problem, standing), wishes)
    if week.usd > program.budget_usd and (week.standing.schedule.is_served & ~is_firm).any():
        alone = replace(week.standing.schedule.without(~is_firm), bases=bases)
        week = Candidate.of(problem, standing_week(problem, alone, wishes))
    return week


def _still_holds(problem: Problem, kept: Schedule) -> Bools:
    program = problem.program
    has_day = (kept.day >= 0) & (kept.day < program.days)
    holds = (kept.way == RETAILER) & problem.by_retailer
    holds |= (kept.way == DOOR) & has_day & ("door" in program.ways)
    own = np.flatnonzero(
        (kept.way == HUB) & (kept.store != NONE) & has_day & ("hub" in program.ways)
    )
    if len(own):
        can_walk = problem.reach[own, kept.store[own]] > 0
        holds[own] = can_walk & problem.is_open[kept.store[own], kept.day[own]]
    return holds


def _bases(problem: Problem, firm: Schedule, brand: str | None) -> tuple[str | None, Ints]:
    """A grocer that is gone gives way to the best other: of its brand, if that reaches as much."""
    left = firm.bases[firm.bases != NONE]
    vans = max(len(firm.bases), int("retailer" not in problem.program.ways))
    if len(left) == vans:
        return brand, left
    problem = problem.but(vans=vans, budget_usd_per_year=None)
    work = work_of(problem, firm) if np.isin(firm.way, [HUB, DOOR]).any() else likely_work(problem)
    brands = rank_brands(problem, work)

    def reached(name: str) -> tuple[int, float]:
        own = problem.brands[name]
        in_range = np.isfinite(work.order_s[own]).any(axis=0)
        return required_in_range(problem)[own].any(axis=0).sum(), work.orders[in_range].sum()

    if not brands:
        return brand, left
    if brand not in brands or (not len(left) and reached(str(brand)) < reached(brands[0])):
        brand, left = brands[0], left[:0]
    others = place_vans(problem, work, str(brand), vans, vans)[0]
    others = others[np.argsort(np.isin(others, left), kind="stable")]
    return brand, np.append(left, others)[:vans]


def _with_newcomers(
    problem: Problem,
    schedule: Schedule,
    deliveries: set[Delivery],
    full: set[Delivery],
    worth: np.ndarray,
) -> Schedule:
    """At the nearest hub that has room, or else in the cheaper of the other ways."""
    program, prices, chance = problem.program, problem.program.prices, problem.demand.chance
    schedule = schedule.without(schedule.bases[:0])  # a copy
    if len(schedule.bases) and "hub" in program.ways:
        _to_hubs(problem, schedule, deliveries, full, worth)
    waiting = ~schedule.is_served
    times = estimate(problem, schedule.bases, schedule.hubs, np.arange(len(worth)))
    door_usd = prices.added_usd(door_orders=chance) + np.nan_to_num(
        times.door_s, posinf=1e9
    ) * prices.added_usd(paid_min=chance / 60)
    retailer_usd = prices.added_usd(
        retailer_orders=chance, retailer_households=problem.demand.enrolled
    )
    free_days = [day for day in range(program.days) if (NONE, day) not in full]
    by_door = waiting & np.isfinite(times.door_s) & bool(free_days)
    by_door &= ~problem.by_retailer | (door_usd < retailer_usd)
    schedule.way[waiting & problem.by_retailer & ~by_door] = RETAILER

    neighbors = np.flatnonzero((schedule.way == DOOR) & np.isin(schedule.day, free_days))
    schedule.way[by_door] = DOOR
    schedule = replace(schedule)  # so that its deliveries are listed afresh
    wanted_s, vans = work_s(problem, times, schedule), max(len(schedule.bases), 1)
    if len(neighbors):  # on the day of the next home along the map
        neighbors = neighbors[np.argsort(problem.curve[neighbors])]
        at = np.searchsorted(problem.curve[neighbors], problem.curve[by_door])
        schedule.day[by_door] = schedule.day[neighbors[np.minimum(at, len(neighbors) - 1)]]
    elif by_door.any():
        free_days.sort(key=lambda day: all(day != used for _, used in deliveries))
        count = math.ceil(
            work_s(problem, times, schedule.without(~by_door)) / vans / shift_work_s(program)
        )
        days = np.isin(np.arange(program.days), free_days[:count])
        areas = with_vans(problem, times, schedule.without(~by_door), schedule.bases, days, 0)
        schedule.day[by_door] = areas.day[by_door]
    shifts = vans * max(len(set(schedule.day[schedule.day != NONE].tolist())), 1)
    return replace(schedule, windows=windows_for(problem, wanted_s / shifts))


def _to_hubs(
    problem: Problem,
    schedule: Schedule,
    deliveries: set[Delivery],
    full: set[Delivery],
    worth: np.ndarray,
) -> None:
    """Fills in the schedule. A hub gets a further day only for someone who fits on no other."""
    walks_m, most = problem.walks_m, problem.demand.customers_in(problem.room)
    in_range = problem.store_in_range(problem.store_trips.seconds[schedule.bases]).any(axis=0)
    is_hub = problem.equipped & in_range
    at_hub = schedule.way == HUB
    count = Counter(
        zip(schedule.store[at_hub].tolist(), schedule.day[at_hub].tolist(), strict=True)
    )
    days: dict[int, list[int]] = {store: [] for store in np.flatnonzero(is_hub).tolist()}
    for store, day in sorted({*deliveries, *count}):
        days.get(store, []).append(day)
    no_further_day = {store for store, day in full if day >= ANY_DAY}
    waiting = np.flatnonzero(~schedule.is_served & (problem.reach @ is_hub > 0))
    for customer in waiting[np.argsort(-worth[waiting], kind="stable")].tolist():
        row = slice(*walks_m.indptr[customer : customer + 2])
        by_walk = walks_m.indices[row][np.argsort(walks_m.data[row], kind="stable")].tolist()
        near = [store for store in by_walk if is_hub[store]]
        near.sort(key=lambda store: bool(days[store]) or not problem.required[store])
        for may_add_day, store in [(add, store) for add in (False, True) for store in near]:
            free = [
                d for d in days[store] if count[store, d] < most[store] and (store, d) not in full
            ]
            has_day_left = (
                len(days[store]) < problem.is_open[store].sum() and store not in no_further_day
            )
            if not free and has_day_left and (may_add_day or not days[store]):
                days[store] += (free := [ANY_DAY + len(days[store])])
            if free:
                day = min(
                    free,
                    key=lambda d: (
                        not 0 < count[store, d] < COMFORTABLE * most[store],
                        count[store, d],
                    ),
                )
                schedule.way[customer], schedule.store[customer], schedule.day[customer] = (
                    HUB,
                    store,
                    day,
                )
                count[store, day] += 1
                break
