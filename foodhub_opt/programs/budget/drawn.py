"""What a schedule uses in its mean week, from weeks of orders drawn at random."""

from collections.abc import Iterator

import numpy as np
from scipy.special import bdtr, bdtrc

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.programs.dispatch.orders import Orders, on_days, to_doors_as_chosen, to_hubs
from foodhub_opt.programs.dispatch.router import MOST_PLACES, Effort, Fleet, dispatch
from foodhub_opt.programs.dispatch.standing import Standing
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import DOOR, NONE, RETAILER, Schedule

# A large week varies little, so it takes few draws. A small one takes many, and they are quick.
STOPS_DRAWN, FEWEST_WEEKS, MOST_WEEKS = 400, 2, 12
EFFORT = Effort(base=50, per_stop=15, most=15_000)


def overflow_orders(customers: Ints, room: Ints, chance: float) -> Floats:
    """The expected orders beyond a delivery's room, if each customer orders with this chance."""

    def chance_above(orders: Ints, people: Ints) -> Floats:
        return bdtrc(np.minimum(orders, people), people, chance)

    others = np.maximum(customers - 1, 0)
    beyond = customers * chance * chance_above(room - 1, others)
    return np.maximum(beyond - room * chance_above(room, customers), 0)


def expected_use(problem: Problem, schedule: Schedule) -> WeeklyUse:
    """All that needs no routing, as if the vans carried every order for which a hub has room."""
    chance, deliveries = problem.demand.chance, schedule.deliveries
    sizes = np.array([len(members) for members in deliveries.values()], np.int64)
    room = problem.room[[store for store, _ in deliveries]]
    overflow = float(overflow_orders(sizes, room, chance).sum())
    by_retailer = int((schedule.way == RETAILER).sum())
    return WeeklyUse(
        vans=len(schedule.bases),
        hubs=len(hubs_of(problem, schedule)),
        hub_days=len(deliveries),
        hub_orders=float(sizes.sum() * chance - overflow),
        door_orders=float((schedule.way == DOOR).sum() * chance),
        overflow_orders=overflow,
        retailer_orders=by_retailer * chance,
        retailer_households=by_retailer * problem.demand.enrolled,
    )


def hubs_of(problem: Problem, schedule: Schedule) -> Ints:
    return np.union1d(schedule.hubs, np.flatnonzero(problem.equipped))


def mean_use(problem: Problem, standing: Standing) -> WeeklyUse:
    """Hours, miles and the orders that the vans leave are the mean of the drawn weeks."""
    program, schedule = problem.program, standing.schedule
    use, fleet = expected_use(problem, schedule), standing_fleet(problem, standing)
    stops = use.hub_days + use.door_orders
    if not stops:
        return use
    most = MOST_WEEKS if problem.demand.chance < 1 else FEWEST_WEEKS
    count = int(np.clip(STOPS_DRAWN // stops, FEWEST_WEEKS, most))
    weeks = list(drawn_weeks(problem, schedule, count))
    points = np.concatenate([problem.grocer_points(fleet.bases), *(week.point for week in weeks)])
    if len(points := np.unique(points)) <= MOST_PLACES:
        problem.travel(points)
    paid_min = miles = 0.0
    drawn, left = np.zeros((2, 2))  # at hubs, and at doors
    for orders in weeks:
        week = dispatch(problem, orders, fleet, EFFORT)
        paid_min += week.paid_min(fleet.is_booked, program.least_paid_min)
        miles += week.miles
        drawn += np.bincount(orders.is_door[orders.delivery], minlength=2)
        left += np.bincount(orders.is_door[orders.delivery], week.stop_of == NONE, 2)
    hub_left, door_left = (left / np.maximum(drawn, 1) * [use.hub_orders, use.door_orders]).tolist()
    return use._replace(
        paid_min=paid_min / count,
        miles=miles / count,
        hub_orders=use.hub_orders - hub_left,
        door_orders=use.door_orders - door_left,
        overflow_orders=use.overflow_orders + hub_left + door_left,
    )


def standing_fleet(problem: Problem, standing: Standing) -> Fleet:
    bases = standing.schedule.bases
    return Fleet(bases, standing.week.goes_out(problem.program.days), bases[:0])


def drawn_weeks(problem: Problem, schedule: Schedule, weeks: int) -> Iterator[Orders]:
    """Each delivery, and each day's doors, gets its quiet and its busy weeks in due proportion."""
    rng = np.random.default_rng([problem.program.seed, weeks])

    def counts(customers: int) -> Ints:
        shares = (rng.permutation(weeks) + rng.random(weeks)) / weeks
        at_most = bdtr(np.arange(customers), customers, problem.demand.chance)
        return np.searchsorted(at_most, shares)

    stores, days = np.array(list(schedule.deliveries), np.int64).reshape(-1, 2).T
    # Sorted, so that the draws do not depend on which of several like households goes where.
    sizes = [np.sort(problem.totes[members]) for members in schedule.deliveries.values()]
    at_hubs = [
        np.minimum(counts(len(own)), problem.room[s]) for own, s in zip(sizes, stores, strict=True)
    ]
    door_days = np.unique(schedule.day[schedule.way == DOOR])
    homes = [np.flatnonzero((schedule.way == DOOR) & (schedule.day == day)) for day in door_days]
    at_doors = [counts(len(own)) for own in homes]

    def some(among: list[Ints], how_many: list[Ints], week: int) -> list[Ints]:
        return [rng.permutation(own)[: n[week]] for own, n in zip(among, how_many, strict=True)]

    for week in range(weeks):
        totes = some(sizes, at_hubs, week)
        hubs = to_hubs(problem, stores, on_days(days, problem.program.days), totes)
        doors = np.concatenate([stores[:0], *some(homes, at_doors, week)])
        yield hubs.then(to_doors_as_chosen(problem, schedule, doors, rng))
