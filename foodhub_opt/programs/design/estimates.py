"""What each delivery is likely to take of a van's time, before any trip is known."""

import math
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from foodhub_opt.network.earth import Bools, Floats, Ints, in_space, places_of
from foodhub_opt.network.straight import DETOUR
from foodhub_opt.programs.dispatch.orders import WINDOW_S
from foodhub_opt.programs.dispatch.search.timing import UNBROKEN_S
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.schedule import DOOR, Schedule
from foodhub_opt.programs.travel import Travel
from foodhub_opt.units import seconds

# On a short tour through random points, a leg is about as long as the way to the second nearest.
NEIGHBOR = 2
LONGEST_TRIP_USED = 0.9  # a trip can seldom be filled to its last minute


class Estimates(NamedTuple):
    """From the nearest of some bases. A hop is the leg from one stop to the next."""

    # By store:
    in_range: Bools
    round_s: Floats
    hop_s: Floats
    m_per_s: Floats
    van_orders: Floats  # what a van holds of its customers' orders
    # By customer, for an order to the door:
    door_s: Floats  # infinite out of range
    door_m: Floats


def estimate(problem: Problem, bases: Ints, hubs: Ints, doors: Ints) -> Estimates:
    """`hubs` and `doors` are the stores and the customers that are likely to be stops."""
    round_s, round_m = _from_nearest(problem.store_trips, bases)
    apart_s = problem.legs.seconds[: len(round_s), hubs].astype(float)
    apart_s[hubs, np.arange(len(hubs))] = np.inf
    hop_s = np.sort(np.column_stack([apart_s, *[round_s / 2] * NEIGHBOR]))[:, :NEIGHBOR].mean(
        axis=1
    )
    people = problem.reach.sum(axis=0)
    totes = np.maximum(problem.totes @ problem.reach / np.maximum(people, 1), 1)
    door_s = door_m = np.full(len(problem.totes), np.inf)
    if "door" in problem.program.ways and len(bases):
        door_s, door_m = _doors(problem, bases, doors)
    return Estimates(
        problem.store_in_range(round_s) & problem.usable & ("hub" in problem.program.ways),
        round_s,
        hop_s,
        round_m / np.maximum(round_s, 1),
        np.maximum(problem.program.vehicle_capacity // totes, 1),
        door_s,
        door_m,
    )


def _from_nearest(trips: Travel, bases: Ints) -> tuple[Floats, Floats]:
    count = trips.seconds.shape[1]
    if not len(bases):
        return np.full(count, 1e9), np.zeros(count)
    nearest = bases[trips.seconds[bases].argmin(axis=0)], np.arange(count)
    return trips.seconds[nearest].astype(float), trips.meters[nearest].astype(float)


def _doors(problem: Problem, bases: Ints, doors: Ints) -> tuple[Floats, Floats]:
    program = problem.program
    round_s, round_m = _from_nearest(problem.home_trips, bases)
    m_per_s = np.maximum(round_m / np.maximum(round_s, 1), 1)
    # The next stop is among the homes that order in the same week and window.
    step = math.ceil(math.ceil(seconds(program.shift_min) / WINDOW_S) / problem.demand.chance)
    space = in_space(places_of(problem.places.customers))
    alike = doors[np.argsort(problem.curve[doors])][step // 2 :: step]
    apart_m = KDTree(space[alike]).query(space, NEIGHBOR)[0].mean(axis=1)
    hop_s = np.minimum(apart_m * DETOUR / m_per_s, round_s / 2)
    stop_s = seconds(program.door_min) + hop_s
    share = np.maximum(problem.totes / program.vehicle_capacity, stop_s / spare_s(program, round_s))
    share = np.minimum(share, 1)
    drive_s = hop_s + share * (round_s - hop_s)
    door_s = seconds(program.door_min) + drive_s + share * seconds(program.load_min)
    return np.where(problem.door_in_range(round_s), door_s, np.inf), drive_s * m_per_s


def spare_s(program: Program, round_s: Floats) -> Floats:
    """What a trip with this much driving to and from its area has left for stops and hops."""
    return np.maximum(LONGEST_TRIP_USED * program.longest_trip_s - 0.75 * round_s, 1)


def split_share(orders: np.ndarray, van_orders: Floats) -> Floats:
    """The further visits for each trip: large deliveries must be split if they are to fill vans."""
    return np.minimum(orders / van_orders / 2, 1)


def delivery_s(
    problem: Problem, times: Estimates, stores: Ints, orders: np.ndarray, pace: float = 1
) -> Floats:
    """For deliveries of these sizes: on trips of their own, or on shared ones if that is less."""
    program, round_s, hop_s = problem.program, times.round_s[stores], times.hop_s[stores]
    visit_s, load_s = seconds(program.hub_visit_min), seconds(program.load_min)
    handling_s, van = orders * seconds(program.hub_order_min), times.van_orders[stores]
    trips = np.maximum(orders / van, (visit_s + hop_s + handling_s) / spare_s(program, round_s))
    visits = 1 + trips * split_share(orders, van)
    shared_s = visits * (visit_s + hop_s) + trips * (load_s + round_s - hop_s)
    free_s = np.maximum(program.longest_trip_s - round_s - visit_s, 1)
    alone = np.ceil(np.maximum(orders / van, handling_s / free_s))
    return handling_s + np.minimum(pace * shared_s, alone * (load_s + round_s + visit_s))


def work_s(problem: Problem, times: Estimates, schedule: Schedule, pace: float = 1) -> float:
    """For the whole standing week, without its breaks."""
    stores = np.array([store for store, _ in schedule.deliveries], np.int64)
    sizes = np.array([len(members) for members in schedule.deliveries.values()])
    hubs_s = delivery_s(problem, times, stores, problem.demand.orders_of(sizes), pace)
    doors_s = times.door_s[schedule.way == DOOR] * problem.demand.chance * pace
    return float(hubs_s[times.in_range[stores]].sum() + doors_s[np.isfinite(doors_s)].sum())


def shift_work_s(program: Program) -> float:
    """The most work that a shift holds besides its breaks."""
    shift_s, break_s = seconds(program.shift_min), seconds(program.break_min)
    breaks = (shift_s - 1) // (UNBROKEN_S + break_s)
    return max(shift_s - breaks * break_s, min(shift_s, UNBROKEN_S))


def day_orders(
    problem: Problem, times: Estimates, stores: Ints, brand: str | None, vans: int
) -> Ints:
    """About the most that so many vans can bring each store in a day, by time and by picking."""
    limits = problem.grocer_limit[problem.brands[brand]] if brand else np.zeros(1, np.int64)
    van = times.van_orders[stores]
    by_time = (
        van * shift_work_s(problem.program) / np.maximum(delivery_s(problem, times, stores, van), 1)
    )
    return np.minimum(vans * np.maximum(by_time, van), np.sort(limits)[::-1][:vans].sum()).astype(
        np.int64
    )
