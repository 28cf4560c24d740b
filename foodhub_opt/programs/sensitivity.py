"""How far each assumption moves the costs, with the trips held as they are."""

from collections.abc import Callable, Mapping
from functools import partial

import numpy as np
import pandas as pd

from foodhub_opt.assumptions import ASSUMPTIONS
from foodhub_opt.network.tables import table_of_rows
from foodhub_opt.programs import verdict
from foodhub_opt.programs.budget import Mode
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.tables import SENSITIVITY

# The assumptions that can change while the trips stay.
_MOVED = (
    *("door_min", "hub_visit_min", "hub_order_min", "load_min", "driver_usd_per_hour"),
    *("running_usd_per_mile", "van_usd_per_year", "hub_fee_usd_per_order", "hub_usd_per_day"),
    *("hub_equipment_usd_per_year", "coordination_usd_per_year", "retailer_fee_usd"),
)
RANGES = {key: (float(ASSUMPTIONS[key].low), float(ASSUMPTIONS[key].high)) for key in _MOVED}
FARTHEST = 10  # a turn is sought from 0 to this many times the top of the range


def sensitivity_table(
    modes: list[Mode], program: Program, ranges: Mapping[str, tuple[float, float]]
) -> pd.DataFrame:
    """`modes` are hub, door and retailer. Keys that would need new trips get no row."""

    def costs(key: str, value: float) -> list[float]:
        changed = program.model_copy(update={key: value})
        return [mode.year_usd(changed) for mode in modes]

    def cheapest(key: str, value: float) -> str:
        return verdict.cheapest(dict(zip([m.name for m in modes], costs(key, value), strict=True)))

    rows = []
    for key, (low, high) in ranges.items():
        if key not in RANGES:
            continue
        value = getattr(program, key)
        ends = (0, FARTHEST * max(high, value))
        turns = [turn for end in ends if (turn := _first_turn(partial(cheapest, key), value, end))]
        turns.sort(key=lambda turn: (not low <= turn[0] <= high, abs(turn[0] - value)))
        at, to = turns[0] if turns else (None, None)
        usd = np.column_stack([costs(key, low), costs(key, high)]).ravel().tolist()
        rows.append((key, value, low, high, *usd, at, to, at is not None and low <= at <= high))
    return table_of_rows(SENSITIVITY, rows)


def _first_turn(
    cheapest: Callable[[float], str], start: float, end: float
) -> tuple[float, str] | None:
    """The first value from `start` to `end` at which another mode is cheapest, and that mode."""
    first, same = cheapest(start), start
    for other in (start + (end - start) * np.linspace(0, 1, 21) ** 2).tolist():
        if cheapest(other) != first:
            for _ in range(30):
                middle = (same + other) / 2
                same, other = (middle, other) if cheapest(middle) == first else (same, middle)
            return other, cheapest(other)
        same = other
    return None
