"""The best week of a tiny county, by trying them all. It shares no code with the planner."""

import math
from collections import Counter
from functools import cache
from itertools import combinations_with_replacement, permutations, product


def best_week(reach, rooms, seconds, meters, brands, p):
    """The most customers and their least cost. Places are the stores, then the grocers.

    `reach` has each customer's stores, and `brands` each brand's places.
    """
    stores, share = range(len(rooms)), p.weekly_order_share
    nothing = (0,) * len(rooms)

    def parts(orders):
        return product(*(range(count + 1) for count in orders))

    def less(orders, part):
        return tuple(a - b for a, b in zip(orders, part, strict=True))

    @cache
    def shifts(base, orders):
        """The seconds and meters of each way for one van to bring these orders."""
        if orders == nothing:
            return {(0, 0)}
        ways = set()
        for load in parts(orders):
            if not 0 < sum(load) <= p.vehicle_capacity:
                continue
            for stops in permutations([store for store in stores if load[store]]):
                legs = list(zip((base, *stops), (*stops, base), strict=True))
                trip_s = sum(seconds[a][b] for a, b in legs)
                trip_s += 60 * (p.hub_visit_min * len(stops) + p.hub_order_min * sum(load))
                trip_m = sum(meters[a][b] for a, b in legs)
                if trip_s <= 60 * p.max_trip_min:
                    rest = shifts(base, less(orders, load))
                    ways |= {(s + trip_s + 60 * p.load_min, m + trip_m) for s, m in rest}
        return {(s, m) for s, m in ways if s <= 60 * p.shift_min}

    @cache
    def day_usd(bases, orders):
        if orders == nothing or not bases:
            return 0 if orders == nothing else math.inf
        best = day_usd(bases[1:], orders)
        for part in parts(orders):
            for s, m in shifts(bases[0], part) if part != nothing else ():
                usd = max(s / 60, min(p.min_shift_min, p.shift_min)) / 60 * p.driver_usd_per_hour
                usd += m / 1609.344 * p.running_usd_per_mile
                best = min(best, usd + day_usd(bases[1:], less(orders, part)))
        return best

    def overflow(people, room):
        return sum(
            (k - room) * math.comb(people, k) * share**k * (1 - share) ** (people - k)
            for k in range(room + 1, people + 1)
        )

    fleets = [
        bases
        for own in brands
        for vans in range(1, p.vans + 1)
        for bases in combinations_with_replacement(own, vans)
    ]
    choices = [[None, *product(near, range(p.days))] for near in reach]
    weeks = {frozenset(Counter(filter(None, picks)).items()) for picks in product(*choices)}
    best = (0, 0.0)
    for week in map(dict, weeks):
        totals = Counter()
        for (store, _), people in week.items():
            totals[store] += people
        orders = {key: math.ceil(people * share - 1e-9) for key, people in week.items()}
        if (
            not week
            or len(totals) > (p.max_hubs or len(rooms))
            or min(totals.values()) * share < p.min_hub_orders - 1e-9
            or any(count > rooms[store] for (store, _), count in orders.items())
        ):
            continue
        days = [tuple(orders.get((store, day), 0) for store in stores) for day in range(p.days)]
        usd = min(
            len(bases) * p.van_usd_per_year + 52 * sum(day_usd(bases, day) for day in days)
            for bases in fleets
        )
        for (store, _), people in week.items():
            usd += 52 * (p.hub_usd_per_day + people * share * p.hub_fee_usd_per_order)
            usd += 52 * overflow(people, rooms[store]) * p.retailer_fee_usd
        usd += len(totals) * p.hub_equipment_usd_per_year + p.coordination_usd_per_year
        if usd < math.inf and usd <= (p.budget_usd_per_year or math.inf):
            best = min(best, (-totals.total(), usd))
    return -best[0], best[1]
