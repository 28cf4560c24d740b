"""Load the solvers ahead of the first real solve."""

import pandas as pd

from foodhub_opt.delivery import RouteRules, plan_delivery
from foodhub_opt.hubs import choose_hubs
from foodhub_opt.network import Roads, walk_pairs
from foodhub_opt.network.roads import PIECE_COLUMNS


def warm_up() -> None:
    """Plan a one-street town. That imports the libraries and loads the compiled code."""
    roads = Roads(pd.DataFrame([(0, 0, 0.01, 0, True, 35, 35)], columns=PIECE_COLUMNS))
    places = pd.DataFrame({"id": ["a", "b", "c"], "lon": [0.002, 0.004, 0.006], "lat": 0.0})
    stores = pd.DataFrame({"store_id": places["id"], "required": False, "capacity": None})
    choose_hubs(walk_pairs(roads, places, places, 300), stores)
    depot = pd.DataFrame({"id": ["depot"], "lon": 0.0, "lat": 0.0, "vehicles": None})
    stops = places.assign(load=1, service_s=0, window_start_s=0, window_end_s=3600)
    plan_delivery(roads, depot, stops, RouteRules(2, 3600, effort=0.01, prove=True))
