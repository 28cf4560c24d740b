"""How far each price and service time moves the costs, and where it would turn the verdict."""

from collections.abc import Callable, Mapping
from functools import partial
from operator import methodcaller

import numpy as np
import pandas as pd

from foodhub_opt.assumptions import ASSUMPTIONS
from foodhub_opt.costs import WeeklyUse
from foodhub_opt.execution import Solver
from foodhub_opt.programs.planner import Plan
from foodhub_opt.programs.tables import SENSITIVITY, typed
from foodhub_opt.programs.what_if.modes import Modes, year_usd

_TIMES = ("door_min", "hub_visit_min", "hub_order_min", "load_min")
_PRICES = (
    *("driver_usd_per_hour", "running_usd_per_mile", "van_usd_per_year", "hub_fee_usd_per_order"),
    *("hub_usd_per_day", "hub_equipment_usd_per_year", "coordination_usd_per_year"),
    *("retailer_fee_usd", "picking_usd_per_order", "membership_usd_per_year"),
    "retailer_extra_usd_per_order",
)
RANGES = {
    key: (float(ASSUMPTIONS[key].low), float(ASSUMPTIONS[key].high)) for key in _TIMES + _PRICES
}
FARTHEST = 10  # a price's turn is sought from 0 to this many times the top of its range

Costs = Callable[[float], dict[str, float]]  # each mode's year, at a value of one assumption


def start_sensitivity(
    modes: Modes, ranges: Mapping[str, tuple[float, float]], solver: Solver
) -> Callable[[], pd.DataFrame]:
    """Other keys than those of `RANGES` would need a new design, and get no row."""
    program = modes.plan.problem.program
    ranges = {key: ends for key, ends in ranges.items() if key in RANGES}
    longer = {
        (key, end): modes.start_what_if(
            solver, methodcaller("but", **{key: end}), _timed_by(modes, key)
        )
        for key, ends in ranges.items()
        for end in ends
        if key in _TIMES and end > getattr(program, key)
    }

    def table() -> pd.DataFrame:
        rows, uses = [], modes.uses
        for key, (low, high) in ranges.items():
            value = getattr(program, key)
            costs: Costs = partial(_at_price, modes, uses, key)
            ends = (0, FARTHEST * max(high, value))
            if key in _TIMES:
                dispatched = {end: wait() for (own, end), wait in longer.items() if own == key}
                costs, ends = partial(_at_time, modes, key, dispatched), (0, max(high, value))
            turns = [turn for end in ends if (turn := _first_turn(modes, costs, value, end))]
            turns.sort(key=lambda turn: (not low <= turn[0] <= high, abs(turn[0] - value)))
            at, to = turns[0] if turns else (None, None)
            by_mode = {
                mode: [usd.get(mode, np.nan) for usd in (costs(low), costs(high))]
                for mode in {"hub", "door", "retailer", modes.name}
            }
            others = (*by_mode["hub"], *by_mode["door"], *by_mode["retailer"])
            is_in_range = at is not None and low <= at <= high
            rows.append((key, value, low, high, *others, at, to, is_in_range, *by_mode[modes.name]))
        return typed(SENSITIVITY, rows)

    return table


def _at_price(modes: Modes, uses: dict[str, WeeklyUse], key: str, value: float) -> dict[str, float]:
    return year_usd(uses, modes.plan.problem.program.but(**{key: value}))


def _at_time(
    modes: Modes, key: str, dispatched: dict[float, dict[str, WeeklyUse]], value: float
) -> dict[str, float]:
    """A shorter time is costed on the same trips. A longer one is dispatched again, at its ends."""
    program, uses = modes.plan.problem.program, modes.uses
    planned = getattr(program, key)
    if value <= planned:
        for mode, plan in ((modes.name, modes.plan), ("door", modes.door)):
            if plan:
                least_min = program.least_paid_min * plan.shifts
                paid_min = max(plan.use.paid_min - (planned - value) * _count(plan, key), least_min)
                uses[mode] = plan.use._replace(paid_min=paid_min)
        return year_usd(uses, program)
    values = [planned, *sorted(dispatched)]
    usd = [year_usd(own, program) for own in (uses, *map(dispatched.__getitem__, values[1:]))]
    # A week that can be driven at a longer time can be at a shorter one, so none costs less.
    return {
        mode: float(np.interp(value, values, np.maximum.accumulate([own[mode] for own in usd])))
        for mode in uses
    }


def _count(plan: Plan, key: str) -> float:
    """How often a week spends this time."""
    return {
        "door_min": plan.use.door_orders,
        "hub_visit_min": plan.hub_visits,
        "hub_order_min": plan.use.hub_orders,
        "load_min": len(plan.solved.trips),
    }[key]


def _timed_by(modes: Modes, key: str) -> set[str]:
    plans = ((modes.name, modes.plan), ("door", modes.door))
    return {mode for mode, plan in plans if plan and _count(plan, key)}


def _first_turn(modes: Modes, costs: Costs, start: float, end: float) -> tuple[float, str] | None:
    """The first value from `start` to `end` at which another mode is cheapest, and that mode."""
    first, same = modes.cheapest(costs(start)), start
    for other in (start + (end - start) * np.linspace(0, 1, 6)[1:] ** 3).tolist():
        if modes.cheapest(costs(other)) != first:
            for _ in range(30):
                middle = (same + other) / 2
                is_same = modes.cheapest(costs(middle)) == first
                same, other = (middle, other) if is_same else (same, middle)
            return other, modes.cheapest(costs(other))
        same = other
    return None
