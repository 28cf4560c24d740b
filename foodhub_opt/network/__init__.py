"""Walking distances and driving times along roads.

A table of points has the columns `id`, `lon` and `lat`. The modules that need numba, SciPy or
shapely are imported on first use, so that a process that only hands out work starts quickly.
"""

from foodhub_opt.network.reach import cut_off_on_foot, road_gaps, round_trips, walk_pairs
from foodhub_opt.network.roads import MAX_DEPOT_GAP_M, MAX_HOME_GAP_M, MAX_STORE_GAP_M, Roads

__all__ = [
    "MAX_DEPOT_GAP_M",
    "MAX_HOME_GAP_M",
    "MAX_STORE_GAP_M",
    "Roads",
    "cut_off_on_foot",
    "road_gaps",
    "round_trips",
    "walk_pairs",
]
