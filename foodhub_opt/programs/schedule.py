"""What design decides, and dispatch and budget take as given."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from foodhub_opt.network.earth import Bools, Ints

NONE = -1
HUB, DOOR, RETAILER = range(3)  # as in `program.WAYS`
# Days count from 0 for Monday. One from here up is a delivery whose weekday dispatch will choose.
ANY_DAY = 7


@dataclass(frozen=True, eq=False)
class Schedule:
    way: Ints  # by customer, as are the next two. NONE if there is none.
    store: Ints
    day: Ints
    bases: Ints  # each van's grocer
    windows: int = 1  # the two-hour windows offered at the door, from the start of the day

    @classmethod
    def empty(cls, customers: int) -> "Schedule":
        way, store, day = np.full((3, customers), NONE)
        return cls(way, store, day, np.zeros(0, np.int64))

    @classmethod
    def of_table(cls, rows: pd.DataFrame, customers: int, bases: Sequence[int] = ()) -> "Schedule":
        schedule = replace(cls.empty(customers), bases=np.array(bases, np.int64))
        for name in ("way", "store", "day"):
            getattr(schedule, name)[rows["customer"]] = rows[name]
        return schedule

    def to_table(self) -> pd.DataFrame:
        """A row for each customer served."""
        own = np.flatnonzero(self.is_served)
        columns = {"way": self.way[own], "store": self.store[own], "day": self.day[own]}
        return pd.DataFrame({"customer": own, **columns})

    @property
    def is_served(self) -> Bools:
        return self.way != NONE

    @cached_property
    def deliveries(self) -> dict[tuple[int, int], Ints]:
        """The customers of each hub and day, in that order."""
        own = np.flatnonzero(self.way == HUB)
        own = own[np.lexsort((self.day[own], self.store[own]))]
        starts = np.flatnonzero(np.diff(self.store[own]) | np.diff(self.day[own])) + 1
        return {
            (int(self.store[members[0]]), int(self.day[members[0]])): members
            for members in np.split(own, starts)
            if len(members)
        }

    @property
    def hubs(self) -> Ints:
        return np.unique(self.store[self.way == HUB])

    def without(self, customers: np.ndarray) -> "Schedule":
        way, store, day = (values.copy() for values in (self.way, self.store, self.day))
        way[customers] = store[customers] = day[customers] = NONE
        return replace(self, way=way, store=store, day=day)
