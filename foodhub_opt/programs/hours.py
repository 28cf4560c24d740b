"""When a hub can take a delivery."""

import numpy as np
import pandas as pd

from foodhub_opt.network.earth import Ints
from foodhub_opt.programs.program import Program
from foodhub_opt.units import WEEKDAYS, seconds

CLOSED = -1
ANY_TIME = 10**7  # seconds: later than any shift ends


def delivery_windows(hours: pd.Series, program: Program, day_start_min: int) -> tuple[Ints, Ints]:
    """By store and day: the second when a delivery may begin, and by when it must end, or `CLOSED`.

    `hours` are as in "Tue 10:00-16:00; Thu 09:00-12:00,13:00-17:00", or null for always open. Of a
    day's several spans, the one that leaves most time is used.
    """
    opens_s = np.zeros((len(hours), program.days), np.int64)
    ends_s = np.full_like(opens_s, ANY_TIME)
    weekdays = [day[:3] for day in WEEKDAYS[: program.days]]
    for store in np.flatnonzero(hours.notna()):
        ends_s[store] = CLOSED
        for part in filter(None, hours.iloc[store].split("; ")):
            name, spans = part.split(" ")
            for span in spans.split(",") if name in weekdays else ():
                day = weekdays.index(name)
                opens, closes = (
                    60 * (_minutes(clock) - day_start_min) for clock in span.split("-")
                )
                opens, ends = max(opens, 0), closes - seconds(program.pickup_min)
                if ends - opens > ends_s[store, day] - opens_s[store, day]:
                    opens_s[store, day], ends_s[store, day] = opens, ends
    handover_s = seconds(program.hub_visit_min) + seconds(program.hub_order_min)
    ends_s[ends_s < np.maximum(opens_s, seconds(program.load_min)) + handover_s] = CLOSED
    return opens_s, ends_s


def _minutes(clock: str) -> int:
    hour, minute = clock.split(":")
    return 60 * int(hour) + int(minute)
