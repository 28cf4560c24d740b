"""Small problems for the routing tests, and their optima by brute force."""

from functools import cache
from itertools import combinations, permutations

import numpy as np

from foodhub_opt.routing import Problem


def on_a_line(depots, stops, **given):
    """Places at these seconds along one road; unit loads and an open day unless given."""
    places = np.array([*depots, *stops])
    count = len(stops)
    per_stop = {"load": 1, "service_s": 0, "window_start_s": 0, "window_end_s": 100_000}
    for name, default in per_stop.items():
        given[name] = np.broadcast_to(given.get(name, default), count)
    return Problem(abs(places[:, None] - places), len(depots), **{"capacity": 10, **given})


def random_problem(seed, stops):
    """Asymmetric, off the triangle inequality, with shared places and any mix of limits."""
    rng = np.random.default_rng(seed)
    depots = int(rng.integers(1, 4))
    sites = depots + stops
    xy = rng.uniform(0, 600, (sites, 2))
    between = np.linalg.norm(xy[:, None] - xy, axis=2) * rng.uniform(0.7, 1.5, (sites, sites))
    site = np.where(rng.random(sites) < 0.2, sites - 1, np.arange(sites))
    opens = rng.integers(-300, 2000, stops)
    return Problem(
        drive_s=between[np.ix_(site, site)].astype(np.int16),
        depots=depots,
        load=rng.integers(rng.integers(2), 5, stops),
        service_s=rng.integers(0, 120, stops) * rng.integers(2),
        window_start_s=opens,
        window_end_s=opens + rng.integers(0, rng.choice([100, 900, 4000]), stops),
        capacity=int(rng.integers(3, 13)),
        max_route_s=int(rng.integers(700, 2500)) if rng.random() < 0.5 else None,
        vehicles=tuple(rng.integers(0, 2 + stops // 5, depots).tolist()) if seed % 3 == 0 else None,
        depot_hours_s=(0, int(rng.integers(1800, 3500))) if rng.random() < 0.4 else None,
        objective="paid" if seed % 2 else "drive",
        orders=rng.integers(1, 6, stops) if seed % 4 < 2 else None,
    )


def hub_problem(seed, stops, *, most_load=19, windows=1, **given):
    """Part loads in a town, as a hub plan has them."""
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 1200, (3 + stops, 2))
    drive_s = abs(xy[:, None] - xy).sum(axis=2) * rng.uniform(0.95, 1.05, (3 + stops, 3 + stops))
    load = rng.integers(1, most_load + 1, stops)
    opens = rng.integers(windows, size=stops) * (14_400 // windows)
    given = {"capacity": 20, "max_route_s": 14_400, **given}
    closes = opens + 14_400 // windows
    return Problem(drive_s.astype(int), 3, load, 300 + 15 * load, opens, closes, **given)


def orders_at(problem, stops):
    return len(stops) if problem.orders is None else sum(problem.orders[stop] for stop in stops)


def rank(problem, plan):
    return orders_at(problem, plan.unserved), plan.cost_s


def every_departure(problem, depot, stops):
    """(departure, duration, driving) for each second at which the route can leave."""
    opens, closes = problem.depot_hours_s or (-2000, 20_000)
    depart = np.arange(opens, min(closes, problem.window_end_s[stops[0]]) + 1)
    clock, allowed, here, driving = depart, np.ones(len(depart), bool), depot, 0
    for stop in stops:
        leg = int(problem.drive_s[here, problem.depots + stop])
        clock = np.maximum(clock + leg, problem.window_start_s[stop])
        allowed &= clock <= problem.window_end_s[stop]
        clock, here, driving = clock + problem.service_s[stop], problem.depots + stop, driving + leg
    leg = int(problem.drive_s[here, depot])
    duration = clock + leg - depart
    allowed &= (clock + leg <= closes) & (duration <= (problem.max_route_s or np.inf))
    return depart[allowed], duration[allowed], driving + leg


def brute_force(problem):
    """The best `rank` over every split of the stops, order, depot and departure."""

    @cache
    def cheapest(depot, group):
        costs = [np.inf]
        if problem.load[list(group)].sum() <= problem.capacity:
            for order in permutations(group):
                _, durations, driving = every_departure(problem, depot, order)
                if durations.size:
                    costs.append(durations.min() if problem.objective == "paid" else driving)
        return min(costs)

    @cache
    def best(left, fleet):
        if not left:
            return 0, 0
        unserved, cost = best(left[1:], fleet)
        options = [(unserved + orders_at(problem, left[:1]), cost)]
        for others in (c for size in range(len(left)) for c in combinations(left[1:], size)):
            for depot in np.flatnonzero(fleet):
                if (route := cheapest(depot, (left[0], *others))) < np.inf:
                    rest = tuple(stop for stop in left[1:] if stop not in others)
                    spare = tuple(count - (d == depot) for d, count in enumerate(fleet))
                    unserved, cost = best(rest, spare)
                    options.append((unserved, cost + route))
        return min(options)

    fleet = problem.vehicles or (problem.stops,) * problem.depots
    servable = tuple(
        stop
        for stop in range(problem.stops)
        if any(cheapest(depot, (stop,)) < np.inf for depot in np.flatnonzero(fleet))
    )
    unserved, cost = best(servable, fleet)
    return unserved + orders_at(problem, set(range(problem.stops)) - set(servable)), cost
