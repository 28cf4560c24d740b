"""Which delivery each customer collects from. Delivery `hub * days + day` is a hub's on one day.

The stops of a delivery always add up to its customers' expected orders, rounded up.
"""

from typing import Any, NamedTuple

import numpy as np

from foodhub_opt.costs import WEEKS
from foodhub_opt.programs.problem import HubProblem, overflow_orders
from foodhub_opt.programs.search.fleet import NONE, Fleet, below, carve, empty_fleet, whole
from foodhub_opt.routing.compiled import called, inlined

SERVED, OPTIONAL_HUBS, REQUIRED_HUBS = range(3)
LIMITS = np.dtype([("days", "i8"), ("hubs", "i8"), ("hub_usd", "f8"), ("budget_usd", "f8")])


class Pickups(NamedTuple):
    limits: Any  # for a week, less what coordination and the required stores take
    first_customer: Any  # each hub's part of `customers`
    customers: Any  # those with the fewest other stores first
    first_hub: Any  # each customer's part of `hubs`
    hubs: Any
    required: Any
    least: Any  # the customers that a hub needs in a week
    most: Any  # and that one of its deliveries holds
    orders_of: Any
    customers_in: Any
    delivery_usd: Any  # by hub and number of customers
    before: Any  # `delivery`, before this step
    usd: Any  # from here on, in the fleet's `memory`
    tally: Any
    delivery: Any  # of each customer, or NONE
    count: Any  # of each delivery's customers
    total: Any  # of each hub's
    free: Any  # unserved customers in each hub's reach


def empty_week(problem: HubProblem, vans: int) -> tuple[Fleet, Pickups]:
    program, prices, reach = problem.program, problem.program.prices, problem.reach
    people, stores = reach.shape
    shapes = [(2,), (3,), (people,), (stores * program.days,), (stores,), (stores,)]
    fleet = empty_fleet(
        problem.travel,
        stores,
        program,
        vans=vans,
        capacity=problem.van_orders,
        stop_min=program.hub_visit_min,
        unit_min=program.hub_order_min,
        extra_memory=sum(size for (size,) in shapes),
    )
    usd, tally, delivery, count, total, free = carve(fleet.memory, shapes)
    delivery[:], free[:] = NONE, reach.sum(axis=0)

    customer, hub = reach.nonzero()
    order = np.lexsort((customer, np.diff(reach.indptr)[customer], hub))
    required = problem.stores["required"].to_numpy(bool, copy=True)
    fixed_usd = (
        prices.coordination_usd_per_year + required.sum() * prices.hub_equipment_usd_per_year
    )
    limits = (
        program.days,
        (program.max_hubs or stores) - required.sum(),
        prices.hub_equipment_usd_per_year / WEEKS,
        (program.budget_usd - fixed_usd) / WEEKS + 1e-9,
    )
    sizes = np.arange(problem.delivery_customers.max() + 1)
    rooms, room = np.unique(problem.stores["room"], return_inverse=True)
    delivery_usd = prices.store_usd(sizes * program.weekly_order_share, sizes > 0)
    overflow = overflow_orders(sizes, rooms[:, None], program.weekly_order_share)[room]
    return fleet, Pickups(
        limits=np.array([limits], LIMITS)[0],
        first_customer=np.append(0, free.cumsum()).astype(np.int32),
        customers=customer[order].astype(np.int32),
        first_hub=reach.indptr.astype(np.int32),
        hubs=reach.indices.astype(np.int32),
        required=required,
        least=np.where(required, 1, program.min_hub_customers),
        most=problem.delivery_customers.astype(np.int64),
        orders_of=program.orders_of(sizes),
        customers_in=program.customers_in(np.arange(program.orders_of(sizes[-1]) + 1)),
        delivery_usd=delivery_usd + overflow * prices.retailer_fee_usd,
        before=carve(fleet.saved, shapes)[2],
        usd=usd.view(np.float64),
        tally=tally,
        delivery=delivery,
        count=count,
        total=total,
        free=free,
    )


@inlined
def book(p: Pickups, customer: int, delivery: int) -> None:
    """Add an unserved customer to a delivery, or take one of its own customers off it."""
    change = 1 if p.delivery[customer] == NONE else -1
    hub = delivery // p.limits.days
    p.delivery[customer] = delivery if change > 0 else NONE
    count = p.count[delivery]
    p.usd[0] += p.delivery_usd[hub, count + change] - p.delivery_usd[hub, count]
    if min(p.total[hub], p.total[hub] + change) == 0:
        p.tally[REQUIRED_HUBS if p.required[hub] else OPTIONAL_HUBS] += change
        p.usd[0] += 0 if p.required[hub] else change * p.limits.hub_usd
    p.count[delivery] += change
    p.total[hub] += change
    p.tally[SERVED] += change
    for k in range(p.first_hub[customer], p.first_hub[customer + 1]):
        p.free[np.uint64(p.hubs[np.uint64(k)])] -= change


@called
def resize(p: Pickups, delivery: int, count: int) -> None:
    """Release customers, or take unserved ones, until the delivery has this many.

    It first takes those whom no other hub had before this step, since it alone may reach them.
    """
    hub = delivery // p.limits.days
    first, end = p.first_customer[hub], p.first_customer[hub + 1]
    if count < p.count[delivery]:
        for k in range(end - 1, first - 1, -1):
            if p.delivery[p.customers[k]] == delivery:
                book(p, p.customers[k], delivery)
                if count == p.count[delivery]:
                    return
    own = hub * p.limits.days
    start = first + max(below(2 * (end - first)) - (end - first), 0)
    for anyone in range(2):
        for k in range(start, start + end - first):
            if count == p.count[delivery]:
                return
            customer = p.customers[k if k < end else k - (end - first)]
            if p.delivery[customer] == NONE:
                before = p.before[customer]
                if anyone or before == NONE or own <= before < own + p.limits.days:
                    book(p, customer, delivery)


@called
def draw_near(p: Pickups, hub: int, wanted: int, cursor: Any) -> None:
    """Free up to `wanted` customers in a hub's reach. Their hubs take unserved ones instead."""
    for other in range(len(cursor)):
        cursor[other] = p.first_customer[other]
    for k in range(p.first_customer[hub], p.first_customer[hub + 1]):
        if p.free[hub] >= wanted:
            return
        customer = p.customers[k]
        delivery = whole(p.delivery[customer])
        other = delivery // p.limits.days
        if delivery == NONE or other == hub or not p.free[other]:
            continue
        while cursor[other] < p.first_customer[other + 1]:
            stand_in = p.customers[cursor[other]]
            cursor[other] += 1
            if p.delivery[stand_in] == NONE and not _reaches(p, stand_in, hub):
                book(p, customer, delivery)
                book(p, stand_in, delivery)
                break


@inlined
def _reaches(p: Pickups, customer: int, hub: int) -> bool:
    for k in range(p.first_hub[customer], p.first_hub[customer + 1]):  # noqa: SIM110
        if p.hubs[k] == hub:
            return True
    return False
