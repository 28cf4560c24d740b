"""Small made-up counties, with travel in straight lines."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.execution import Solver
from foodhub_opt.network import Roads, walk_pairs
from foodhub_opt.programs import Program
from foodhub_opt.programs.plan import plan_program

KM = 1 / 111.32  # in degrees, at the equator
TIMES = {"door_min": 9, "hub_visit_min": 5, "hub_order_min": 1, "driver_usd_per_hour": 30}


class Case(NamedTuple):
    roads: Roads
    customers: pd.DataFrame
    stores: pd.DataFrame
    pairs: pd.DataFrame
    grocers: pd.DataFrame

    def plan(self, details=False, solver=None, **keys):
        return plan_program(*self, program(**keys), solver or Solver(), details=details)


def program(**keys):
    return Program(**TIMES | keys)


def points(prefix, places_km):
    lon, lat = np.reshape(places_km, (-1, 2)).T * KM
    ids = pd.array([f"{prefix}{number:03}" for number in range(len(lon))], "str")
    return pd.DataFrame({"id": ids, "lon": lon, "lat": lat})


def county(homes_km, stores_km, grocers_km, brands="A", roads=None):
    roads = roads or Roads(None)
    customers = points("c", homes_km).assign(supermarket_walk_m=np.nan)
    stores = points("s", stores_km).assign(required=False, capacity=None)
    grocers = points("g", grocers_km).assign(brand=brands)
    return Case(roads, customers, stores, walk_pairs(roads, customers, stores, 1000), grocers)


def town(seed, homes=240, stores=10, width_km=8):
    """Homes gather around the stores. Two brands have two grocers each."""
    rng = np.random.default_rng(seed)
    stores_km = rng.uniform(0, width_km, (stores, 2))
    homes_km = stores_km[rng.integers(stores, size=homes)] + rng.normal(0, 0.35, (homes, 2))
    return county(homes_km, stores_km, rng.uniform(0, width_km, (4, 2)), list("AABB"))
