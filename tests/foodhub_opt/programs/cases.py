"""Small made-up counties, with travel in straight lines."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.execution import Solver
from foodhub_opt.network import Roads, walk_pairs
from foodhub_opt.programs import Program
from foodhub_opt.programs.need import complete, find_need
from foodhub_opt.programs.plan import plan_program
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import Demand

KM = 1 / 111.32  # in degrees, at the equator
TIMES = {"door_min": 9, "hub_visit_min": 5, "hub_order_min": 1, "driver_usd_per_hour": 30}
BUSY = {"weekly_order_share": 0.33, "picking_usd_per_order": 0, "grocer_orders_per_day": 1000}


class Case(NamedTuple):
    roads: Roads
    customers: pd.DataFrame
    stores: pd.DataFrame
    pairs: pd.DataFrame
    grocers: pd.DataFrame

    def plan(self, details=False, solver=None, kept=None, customer_share=None, **keys):
        options = {"details": details, "kept": kept, "customer_share": customer_share}
        return plan_program(*self, program(**keys), solver or Solver(), **options)

    def problem(self, **keys):
        own = program(**keys)
        demand = Demand(1, own.weekly_order_share)
        need = find_need(self.roads, complete(*self[1:], own), own, demand, day_start_min=480)
        return Problem(need.places, own, demand)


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


def block(homes=60, grocer_km=5):
    """Everyone lives beside the one store."""
    homes_km = [(0.01 * (i % 25), 0.01 * (i // 25)) for i in range(homes)]
    return county(homes_km, [0, 0], [grocer_km, 0])


def result(tables):
    return tables.results.iloc[0]


def lines(tables, mode):
    """The quantity of each line of a mode's budget."""
    rows = tables.budget[tables.budget["mode"] == mode]
    return dict(zip(rows["item"], rows["quantity"], strict=True))
