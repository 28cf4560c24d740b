"""The least that one customer can take of a year's budget, in any possible week.

Each result has a row for each grocer and a column for each store. It leaves out the vans
themselves and coordination.
"""

from typing import NamedTuple

import numpy as np

from foodhub_opt.costs import METERS_PER_MILE, WEEKS, ProgramPrices
from foodhub_opt.network.earth import Floats
from foodhub_opt.programs.problem import HubProblem, overflow_orders
from foodhub_opt.units import seconds


class RoundTrips(NamedTuple):
    seconds: Floats
    meters: Floats


def running_usd(problem: HubProblem, trips: RoundTrips) -> Floats:
    """For the trip and the order alone, without the hub, its day or the visit."""
    prices = problem.program.prices
    order_usd = _trip_usd(problem, trips, prices) / problem.van_orders
    order_usd += _minutes_usd(problem.program.hub_order_min, prices) + prices.store_usd(1, 0)
    return WEEKS * problem.program.weekly_order_share * order_usd


def customer_usd(
    problem: HubProblem, trips: RoundTrips, prices: ProgramPrices, days: int
) -> Floats:
    """At a delivery of the best size, in a week of so many days, by two ways of sharing trips.

    In the first, vans are full and a delivery pays for its own visits. In the second, a trip has
    one stop and carries only that delivery, or else it pays for two visits.
    """
    program, van = problem.program, problem.van_orders
    trip_usd = _trip_usd(problem, trips, prices)
    visit_usd = _minutes_usd(program.hub_visit_min, prices)
    most, share = problem.delivery_customers, program.weekly_order_share
    rooms, room = np.unique(problem.stores["room"], return_inverse=True)
    # A hub's equipment is shared among all whom it could serve, or else among its days.
    equipment_usd = prices.hub_equipment_usd_per_year
    by_customer, by_day = np.full((2, 2, *trip_usd.shape), np.inf)
    for customers in range(1, most.max() + 1):
        orders, fits = program.orders_of(customers), customers <= most
        trip = trip_usd[:, fits]
        by_visits = orders * trip / van + np.ceil(orders / van) * visit_usd
        alone, shared = (trip + visit_usd) / min(orders, van), (trip + 2 * visit_usd) / van
        overflow = overflow_orders(np.array(customers), rooms, share)[room[fits]]
        usd = np.stack([by_visits, orders * np.minimum(alone, shared)])
        usd += orders * _minutes_usd(program.hub_order_min, prices)
        usd += prices.store_usd(customers * share, 1) + overflow * prices.retailer_fee_usd
        for least, hub_usd in ((by_customer, 0), (by_day, equipment_usd / days)):
            least[..., fits] = np.minimum(least[..., fits], (WEEKS * usd + hub_usd) / customers)
    hub_customers = np.minimum(days * most, problem.hub_customers)
    return np.maximum(by_customer + equipment_usd / np.maximum(hub_customers, 1), by_day)


def _trip_usd(problem: HubProblem, trips: RoundTrips, prices: ProgramPrices) -> Floats:
    minutes = (seconds(problem.program.load_min) + trips.seconds) / 60
    return np.asarray(prices.route_usd(minutes, trips.meters / METERS_PER_MILE))


def _minutes_usd(minutes: float, prices: ProgramPrices) -> float:
    return prices.route_usd(seconds(minutes) / 60, 0.0)
