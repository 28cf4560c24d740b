"""The mixed-integer model. Its rows are numbered as in docs/programs.md."""

import math
from typing import NamedTuple

import numpy as np

from foodhub_opt.costs import METERS_PER_MILE, WeeklyUse
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.programs.budget.drawn import overflow_orders
from foodhub_opt.programs.design.estimates import (
    Estimates,
    day_orders,
    shift_work_s,
    spare_s,
    split_share,
)
from foodhub_opt.programs.design.floors import Floors
from foodhub_opt.programs.design.groups import Groups
from foodhub_opt.programs.design.linear import Linear, Model
from foodhub_opt.programs.design.shortlist import ALL_UP_TO
from foodhub_opt.programs.dispatch.search.timing import UNBROKEN_S
from foodhub_opt.programs.problem import Problem
from foodhub_opt.units import seconds

# The goals' coefficients, in customers served.
REQUIRED_WORTH, FLOOR_WORTH, EVEN_WORTH = 10_000, 300, 20
CUSTOMER_USD = 100_000  # a year: more than a van, a shift and a hub for one customer would cost
GOAL_SCALE = 100  # keeps the largest and the smallest coefficient within HiGHS's tolerances
LITTLE = 0.5  # what rounding one variable up may lose, in customers, without a look at down
FEW_STORES, FEW_DELIVERIES, NODES = 5, 10, 30  # a model this small is searched further
FEW_GROUPS = 10  # so few that a part of a customer matters
WALK_USD_PER_M = 0.001  # a year, for each customer: only enough to break near ties
OVERFLOW_AT = (0.55, 0.7, 0.8, 0.88, 0.95, 1.0)  # shares of a full delivery, where it is exact


class Corrections(NamedTuple):
    """What dispatch has shown of the estimates."""

    pace: float  # the time that shared trips and doors really take, over the estimate
    fill: float  # the share of a shift that can be filled
    budget_usd: float  # what the model may spend for the real cost to meet the budget


class Design(NamedTuple):
    at_hub: Floats  # customers, for each group and store in reach
    at_door: Floats  # by group
    by_retailer: Floats
    alone: Ints  # by store: the deliveries that have a trip to themselves
    shared: Ints  # and those that share one
    alone_customers: Floats
    shifts: int
    days: int
    vans: int
    usd: float


def best_design(
    problem: Problem,
    brand: str | None,
    times: Estimates,
    stores: Ints,
    groups: Groups,
    floors: Floors,
    corrections: Corrections,
) -> Design | None:
    """None if even serving nobody would break the budget."""
    program, prices, chance = problem.program, problem.program.prices, problem.demand.chance
    most_vans, required = program.most_vans if brand else 0, problem.required[stores]
    room = np.minimum(problem.room[stores], day_orders(problem, times, stores, brand, most_vans))
    round_s, hop_s, van = times.round_s[stores], times.hop_s[stores], times.van_orders[stores]
    visit_s, order_s = seconds(program.hub_visit_min), seconds(program.hub_order_min)
    load_s, size, count = seconds(program.load_min), groups.size, len(stores)
    open_days = problem.is_open[stores].sum(axis=1)
    by_door = np.isfinite(groups.door_s)

    m = Model()
    at_hub = m.variables(size[groups.group])
    at_door = m.variables(size * by_door)
    by_retailer = m.variables(size * groups.by_retailer)
    is_hub = m.variables(np.ones(count))
    # A delivery comes on a trip of its own, whose time is exact, or on a shared one.
    alone, shared = (m.variables(open_days) for _ in range(2))
    in_reach = np.bincount(groups.store, size[groups.group], count)
    alone_customers, shared_customers = (m.variables(in_reach) for _ in range(2))
    trips, overflow = m.variables(np.full(count, np.inf)), m.variables(np.full(2 * count, np.inf))
    vans = m.variables(np.array([most_vans]))
    out = m.variables(np.full(program.days, most_vans))  # vans, on each day
    is_day = m.variables(np.ones(program.days))
    breaks = m.variables(np.array([most_vans * program.days]))
    paid_s = m.variables(np.array([np.inf]))

    # 1. A customer has one way, and goes only to a hub that is open.
    from_hubs = at_hub.sum_by(groups.group, len(size))
    served = from_hubs + at_door + by_retailer
    m.at_most(served, size)
    m.at_most(from_hubs - is_hub[groups.store].sum_by(groups.group, len(size)) * size, 0)

    # 2. A hub's customers fit its deliveries, which come on different days.
    customers, deliveries = alone_customers + shared_customers, alone + shared
    by_time = (program.longest_trip_s - round_s - visit_s) // max(order_s, 1e-9)
    alone_room = np.minimum(np.minimum(room, van), by_time).astype(np.int64)
    alone_most = np.minimum(problem.demand.customers_in(alone_room), in_reach)
    shared_most = np.minimum(problem.demand.customers_in(room), in_reach)
    m.between(at_hub.sum_by(groups.store, count) - customers, 0, 0)
    m.at_most(alone_customers - alone * alone_most, 0)
    m.at_most(shared_customers - shared * shared_most, 0)
    m.at_most(is_hub - deliveries, 0)
    m.at_most(deliveries - is_hub * open_days, 0)
    m.at_most(deliveries - is_day.sum(), 0)

    # 3. A hub has enough customers, and there are not too many hubs.
    m.at_most(is_hub * problem.fewest_customers[stores] - customers, 0)
    m.at_most(deliveries - customers, 0)
    new_hubs = (is_hub * ~required).sum()
    m.at_most(new_hubs, (program.max_hubs or math.inf) - problem.equipped.sum())

    # 4. Orders beyond a delivery's room: a convex curve, held up by its tangents.
    kinds = (
        (alone, alone_customers, alone_most, alone_room),
        (shared, shared_customers, shared_most, room),
    )
    for kind, (number, people, most, own_room) in enumerate(kinds):
        for share in OVERFLOW_AT:
            at = np.maximum(share * most, 1).astype(np.int64)
            high, low = (overflow_orders(at - step, own_room, chance) for step in (0, 1))
            line = people * (high - low) + number * (high - at * (high - low))
            m.at_most((line - overflow[kind * count + np.arange(count)])[high > 0.005], 0)

    # 5. A shared delivery takes its part of a trip: by its load, or by its time if that is more.
    rounded_up = problem.demand.orders_of(alone_most) - chance * alone_most
    alone_orders = alone_customers * chance + alone * rounded_up
    shared_orders = shared_customers * chance + shared * ((1 - chance) / 2)
    stop_s = shared * (visit_s + hop_s) + shared_orders * order_s
    m.at_most(shared_orders * (1 / van) - trips, 0)
    m.at_most(stop_s * (1 / spare_s(program, round_s)) - trips, 0)
    visits = shared + trips * split_share(shared_most * chance, van)
    drive_s = visits * hop_s + trips * (round_s - hop_s)
    door_orders = at_door * chance
    estimated_s = (drive_s + visits * visit_s + trips * load_s).sum()
    estimated_s += (door_orders * np.where(by_door, groups.door_s, 0)).sum()
    exact_s = alone * (load_s + round_s + visit_s) + (alone_orders + shared_orders) * order_s
    work_s = exact_s.sum() + estimated_s * corrections.pace

    # 6. The work fits the shifts. A long shift takes a break, and a short one is paid as longer.
    shifts, long_s = out.sum(), shift_work_s(program)
    short_s = min(long_s, UNBROKEN_S)
    m.at_most(work_s * (1 / corrections.fill) - shifts * short_s - breaks * (long_s - short_s), 0)
    m.at_most(breaks - shifts, 0)
    m.at_most(work_s + breaks * (seconds(program.shift_min) - long_s) - paid_s, 0)
    m.at_most(shifts * seconds(program.least_paid_min) - paid_s, 0)
    m.at_most(is_day - out, 0)
    m.at_most(out - is_day * most_vans, 0)
    m.at_most(out - vans, 0)
    m.at_most(out[1:] - out[:-1], 0)

    # 7. The grocers can pick the orders.
    limits = problem.grocer_limit[problem.brands[brand]] if brand else np.zeros(1)
    orders = (alone_orders + shared_orders).sum() + door_orders.sum()
    orders -= shifts * ((1 - chance) / 2)  # each can end on a delivery that needs no rounding
    m.at_most(orders - shifts * min(limits.max(), size.sum()), 0)
    m.at_most(orders - is_day.sum() * min(limits.sum(), size.sum()), 0)

    # 8. The year's cost is within the budget.
    meters = ((drive_s * corrections.pace + alone * round_s) * times.m_per_s[stores]).sum()
    meters += (door_orders * np.where(by_door, groups.door_m, 0)).sum() * corrections.pace
    enrolled = problem.demand.enrolled
    usd = (
        paid_s * prices.added_usd(paid_min=1 / 60)
        + meters * prices.added_usd(miles=1 / METERS_PER_MILE)
        + vans * prices.added_usd(vans=1)
        + new_hubs * prices.added_usd(hubs=1)
        + deliveries.sum() * prices.added_usd(hub_days=1)
        + (customers.sum() * chance - overflow.sum()) * prices.added_usd(hub_orders=1)
        + overflow.sum() * max(prices.added_usd(overflow_orders=1), prices.added_usd(hub_orders=1))
        + door_orders.sum() * prices.added_usd(door_orders=1)
        + by_retailer.sum() * prices.added_usd(retailer_orders=chance, retailer_households=enrolled)
    )
    fixed_usd = prices.year_usd(WeeklyUse(hubs=int(problem.equipped.sum())))
    if fixed_usd > corrections.budget_usd:
        return None
    m.at_most(usd, corrections.budget_usd - fixed_usd)

    # The goals, each worth far more than the next.
    in_districts = served.sum_by(groups.district, len(floors.names) + 1)[:-1]
    goal = (
        (is_hub * required).sum() * REQUIRED_WORTH
        + _floors_met(m, in_districts, floors)
        + (served * groups.weight).sum()
        - (usd + (at_hub * groups.walk_m).sum() * WALK_USD_PER_M) * (1 / CUSTOMER_USD)
    )
    m.maximize(goal * GOAL_SCALE)
    fleet, counts = [out, is_day, breaks], [alone, shared]
    m.dive([[vans], [is_hub], fleet, counts], LITTLE * GOAL_SCALE)
    if program.budget_usd < math.inf:  # the days that it buys then decide the hubs
        m.dive([[vans], fleet, [is_hub], counts], LITTLE * GOAL_SCALE)
    # A dive can be a hub or a day off, which matters where a limit allows only a few of them.
    is_limited = program.budget_usd < math.inf or program.max_hubs is not None
    is_tight = is_limited and m.value(deliveries).sum() <= FEW_DELIVERIES
    if count <= FEW_STORES or (is_tight and count <= 3 * ALL_UP_TO) or (program.effort or 1) > 1:
        few = [at_door, by_retailer] if len(size) <= FEW_GROUPS else []
        m.branch([vans, is_hub, *fleet, *counts, *few], math.ceil(NODES * (program.effort or 1)))

    def whole(variables: Linear) -> Ints:
        return m.value(variables).round().astype(np.int64)

    return Design(
        *(m.value(at_hub), m.value(at_door), m.value(by_retailer)),
        *(whole(alone), whole(shared), m.value(alone_customers)),
        *(whole(shifts).item(), whole(is_day.sum()).item(), whole(out).max().item()),
        fixed_usd + m.value(usd).item(),
    )


def _floors_met(m: Model, served: Linear, floors: Floors) -> Linear:
    """9. What is met of each floor, and the least share among the even districts."""
    met, share = m.variables(floors.least), m.variables(floors.is_even.any() * np.ones(1))
    m.at_most(met - served, 0)
    m.at_most((share[0 * floors.in_need] * floors.in_need - served)[floors.is_even], 0)
    nearest = (met * (floors.in_need.max(initial=1) / floors.in_need)).sum()
    return nearest * FLOOR_WORTH + share * float(EVEN_WORTH * floors.in_need.sum())
