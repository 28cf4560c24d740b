"""The least that each district is to get."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import ROUNDING

FEWEST_IN_NEED = 20  # in a district that counts, unless the settings name it
NO_DISTRICT = "(no district)"


class Floors(NamedTuple):
    names: list[str]  # the districts that have a floor
    of_customer: Ints  # a place in `names`, or one past its end
    in_need: Ints
    least: Ints  # customers
    is_even: Bools

    def served(self, is_served: Bools) -> Ints:
        return np.bincount(self.of_customer[is_served], minlength=len(self.names) + 1)[:-1]

    def shortfall(self, is_served: Bools) -> Floats:
        """By district, as a share of its need."""
        return np.maximum(self.least - self.served(is_served), 0) / self.in_need

    def even_share(self, is_served: Bools) -> float:
        return float((self.served(is_served) / self.in_need)[self.is_even].min(initial=1))


def floors_of(problem: Problem, can_be_served: Bools) -> Floors:
    district, asked = problem.places.customers["district"], problem.program.min_district_share
    if not asked:
        nothing = np.zeros(0, np.int64)
        return Floors([], np.zeros(len(district), np.int64), nothing, nothing, nothing > 0)
    in_need = district.value_counts().drop(NO_DISTRICT, errors="ignore").sort_index()
    servable = set(district[can_be_served])
    if isinstance(asked, dict):
        floors = {
            name: asked[name]
            for name in in_need.index
            if name in asked and (asked[name] != "even" or name in servable)
        }
    else:
        large = in_need.index[in_need >= FEWEST_IN_NEED]
        floors = {name: asked for name in large if name in servable}
    names = list(floors)
    least = [
        0 if isinstance(share, str) else math.ceil(share * in_need[name] - ROUNDING)
        for name, share in floors.items()
    ]
    return Floors(
        names,
        pd.Index(names).get_indexer(pd.Index(district)) % (len(names) + 1),
        in_need[names].to_numpy(),
        np.array(least, np.int64),
        np.array([share == "even" for share in floors.values()], bool),
    )


def can_be_served(problem: Problem) -> Bools:
    """By some way of the program, from some grocer, if vans and money were no limit."""
    ways, servable = problem.program.ways, problem.by_retailer.copy()
    if "hub" in ways:
        servable |= problem.reach @ problem.usable > 0
    if "door" in ways:
        servable |= problem.door_in_range(problem.home_trips.seconds).any(axis=0)
    return servable
