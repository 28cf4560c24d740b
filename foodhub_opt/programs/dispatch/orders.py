"""A week's orders, as the router takes them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.programs.hours import ANY_TIME, CLOSED
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import Schedule
from foodhub_opt.units import seconds

WINDOW_S = 2 * 3600


class Orders(NamedTuple):
    """A delivery is all that one hub or door gets on one day."""

    # By delivery:
    point: Ints
    is_door: Bools
    opens_s: Ints  # and by day: when the handover may begin
    ends_s: Ints  # and by when it must end. CLOSED on a day that is not allowed.
    # By order:
    delivery: Ints
    totes: Ints
    worth: Floats

    def only(self, deliveries: Bools) -> "Orders":
        own = deliveries[self.delivery]
        return Orders(
            self.point[deliveries],
            self.is_door[deliveries],
            self.opens_s[deliveries],
            self.ends_s[deliveries],
            (deliveries.cumsum() - 1)[self.delivery[own]],
            self.totes[own],
            self.worth[own],
        )

    def then(self, others: "Orders") -> "Orders":
        others = others._replace(delivery=others.delivery + len(self.point))
        return Orders._make(map(np.concatenate, zip(self, others, strict=True)))


def to_hubs(problem: Problem, stores: Ints, may_come: Bools, totes: Sequence[Ints]) -> Orders:
    """A delivery to each of these stores, on one of its days, of orders with these totes."""
    opens_s, ends_s = (times_s[stores] for times_s in problem.windows)
    sizes = np.array([len(own) for own in totes], np.int64)
    return Orders(
        stores,
        np.zeros(len(stores), bool),
        opens_s,
        np.where(may_come, ends_s, CLOSED),
        np.repeat(np.arange(len(stores)), sizes),
        np.concatenate([sizes[:0], *totes]),
        np.ones(sizes.sum()),
    )


def to_doors(
    problem: Problem, customers: Ints, days: Ints, opens_s: Ints, closes_s: Ints
) -> Orders:
    """An order for each customer, in the window given here unless they have their own."""
    own_start, own_end = problem.own_windows_s[:, customers]
    has_own = ~(np.isnan(own_start) & np.isnan(own_end))
    opens_s = np.where(has_own, np.nan_to_num(own_start), opens_s).astype(np.int64)
    closes_s = np.where(has_own, np.nan_to_num(own_end, nan=ANY_TIME), closes_s).astype(np.int64)
    is_today = on_days(days, problem.program.days)
    return Orders(
        problem.home_points(customers),
        np.ones(len(customers), bool),
        opens_s[:, None] * is_today,
        np.where(is_today, closes_s[:, None] + seconds(problem.program.door_min), CLOSED),
        np.arange(len(customers)),
        problem.totes[customers],
        np.ones(len(customers)),
    )


def to_doors_as_chosen(
    problem: Problem, schedule: Schedule, customers: Ints, rng: np.random.Generator
) -> Orders:
    """Customers choose among the windows on offer. A full one closes, so they fill evenly."""
    days, choice = schedule.day[customers], np.zeros(len(customers))
    for day in np.unique(days):
        today = np.flatnonzero(days == day)
        today = today[np.argsort(problem.curve[customers[today]])]
        for area in np.array_split(today, max(min(len(schedule.bases), len(today) // 10), 1)):
            choice[area] = (rng.permutation(len(area)) + 0.5) / len(area)
    first = np.zeros(len(customers), np.int64)
    if len(customers) and len(schedule.bases):
        # A home is offered only windows for half of which a van could be there.
        out_s = problem.home_trips.seconds[np.ix_(schedule.bases, customers)].min(axis=0) // 2
        first = (seconds(problem.program.load_min) + out_s + WINDOW_S // 2) // WINDOW_S
    opens_s = WINDOW_S * (first + (choice * np.maximum(schedule.windows - first, 1)).astype(int))
    return to_doors(problem, customers, days, opens_s, opens_s + WINDOW_S)


def on_days(days: Ints, week_days: int) -> Bools:
    return days[:, None] == np.arange(week_days)
