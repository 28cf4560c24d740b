"""The best week of a tiny county, by trying them all. It shares no code with the planner.

Its dollars are those of the standing week, so they are the budget's only where everyone orders
every week. Its shifts are too short for a break, or for a second window at the door.
"""

import math
from collections import Counter
from functools import cache
from itertools import combinations_with_replacement, permutations, product
from typing import NamedTuple


class Tiny(NamedTuple):
    """Places are the stores, then the homes, then the grocers."""

    reach: list  # each customer's stores
    open_days: list  # each store's
    has_retailer: list
    weights: list
    districts: list
    seconds: list
    meters: list
    brands: list  # each brand's places


class Best(NamedTuple):
    shortfall: float
    weight: float
    usd: float
    most_served: int  # in any week, whatever its other goals


def day_cost(tiny, p):
    """A function of the vans' bases, in order, and each place's orders: a day's least dollars."""
    stores = len(tiny.open_days)
    places = range(stores + len(tiny.reach))
    nothing = (0,) * len(places)

    def parts(orders):
        return product(*(range(count + 1) for count in orders))

    def less(orders, part):
        return tuple(a - b for a, b in zip(orders, part, strict=True))

    @cache
    def trips(base, load):
        """The seconds and meters of each way to drive one trip."""
        stops = [place for place in places if load[place]]
        service_min = sum(
            p.hub_visit_min + p.hub_order_min * load[s] if s < stores else p.door_min for s in stops
        )
        ways = set()
        for tour in permutations(stops):
            legs = list(zip((base, *tour), (*tour, base), strict=True))
            trip_s = 60 * service_min + sum(tiny.seconds[a][b] for a, b in legs)
            if trip_s <= 60 * p.max_trip_min:
                ways.add((trip_s + 60 * p.load_min, sum(tiny.meters[a][b] for a, b in legs)))
        return ways

    @cache
    def shifts(base, orders):
        if orders == nothing:
            return {(0, 0)}
        return {
            (s + more_s, m + more_m)
            for load in parts(orders)
            if 0 < sum(load) <= p.vehicle_capacity
            for s, m in trips(base, load)
            for more_s, more_m in shifts(base, less(orders, load))
            if s + more_s <= 60 * p.shift_min
        }

    @cache
    def day_usd(bases, orders, picked=0):
        """`picked` is what the first base has already handed over today."""
        if orders == nothing or not bases:
            return 0 if orders == nothing else math.inf
        best = math.inf
        for part in parts(orders):
            if picked + sum(part) <= p.grocer_orders_per_day:
                so_far = (picked + sum(part)) * (bases[1:2] == bases[:1])
                rest = day_usd(bases[1:], less(orders, part), so_far)
                for s, m in shifts(bases[0], part):
                    paid_min = max(s / 60, min(p.min_shift_min, p.shift_min)) if s else 0
                    usd = paid_min / 60 * p.driver_usd_per_hour
                    best = min(best, rest + usd + m / 1609.344 * p.running_usd_per_mile)
        return best

    return day_usd


def best_week(tiny, p):
    stores, share, day_usd = len(tiny.open_days), p.weekly_order_share, day_cost(tiny, p)
    places = range(stores + len(tiny.reach))
    fleets = [()] + [
        bases
        for own in tiny.brands
        for vans in range(1, p.vans + 1)
        for bases in combinations_with_replacement(own, vans)
    ]

    @cache
    def year_usd(stops, by_retailer):
        people, at_hub = Counter(stops), Counter(place for place, _ in stops if place < stores)
        orders = {stop: math.ceil(count * share - 1e-9) for stop, count in people.items()}
        if (
            len(at_hub) > (p.max_hubs or stores)
            or any(count * share < p.min_hub_orders - 1e-9 for count in at_hub.values())
            or any(count > p.hub_capacity for count in orders.values())
        ):
            return math.inf
        days = [tuple(orders.get((place, day), 0) for place in places) for day in range(p.days)]
        usd = min(
            len(bases) * p.van_usd_per_year + 52 * sum(day_usd(bases, day) for day in days)
            for bases in fleets
        )
        usd += 52 * p.hub_usd_per_day * sum(place < stores for place, _ in people)
        usd += 52 * share * (len(stops) * p.picking_usd_per_order)
        usd += 52 * share * at_hub.total() * p.hub_fee_usd_per_order
        fees_usd = min(p.membership_usd_per_year, 52 * share * p.retailer_fee_usd)
        usd += by_retailer * (fees_usd + 52 * share * p.retailer_extra_usd_per_order)
        return usd + len(at_hub) * p.hub_equipment_usd_per_year + p.coordination_usd_per_year

    def choices(customer):
        yield None
        for day in range(p.days):
            if "hub" in p.ways:
                yield from ((s, day) for s in tiny.reach[customer] if day in tiny.open_days[s])
            if "door" in p.ways:
                yield stores + customer, day
        if "retailer" in p.ways and tiny.has_retailer[customer]:
            yield "retailer"

    need, best, most = Counter(tiny.districts), (math.inf, 0, 0), 0
    for picks in product(*map(choices, range(len(tiny.reach)))):
        stops = tuple(sorted(pick for pick in picks if isinstance(pick, tuple)))
        served = [customer for customer, pick in enumerate(picks) if pick]
        usd = year_usd(stops, picks.count("retailer"))
        if served and usd < math.inf and usd <= (p.budget_usd_per_year or math.inf):
            got = Counter(tiny.districts[customer] for customer in served)
            shortfall = sum(
                max(math.ceil(floor * need[name]) - got[name], 0) / need[name]
                for name, floor in (p.min_district_share or {}).items()
            )
            best = min(best, (shortfall, -sum(tiny.weights[c] for c in served), usd))
            most = max(most, len(served))
    return Best(best[0], -best[1], best[2], most)
