"""What planning starts from: a county's places, and one scenario's day in it."""

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from foodhub_opt.network import Roads
from foodhub_opt.planning.scenario import Scenario
from foodhub_opt.units import seconds

POINT = ["id", "lon", "lat"]


@dataclass(frozen=True, eq=False)
class County:
    """Each table has the columns `id`, `lon` and `lat`. Depots come best first.

    Customers may add `totes`, and stores `chain`, `required` and `capacity`. Both may add
    `window_start_s` and `window_end_s`. With no roads, travel is in straight lines.
    """

    customers: pd.DataFrame
    stores: pd.DataFrame
    depots: pd.DataFrame
    roads: Roads = field(default_factory=lambda: Roads(None))

    def __post_init__(self) -> None:
        for name in ("customers", "stores", "depots"):
            places = getattr(self, name)
            if missing := [column for column in POINT if column not in places]:
                raise ValueError(f"{name} has no column {' or '.join(missing)}.")
            if places[POINT].isna().any(axis=None):
                raise ValueError(f"{name} has a row with no id, lon or lat.")
            object.__setattr__(self, name, places.astype({"id": "str"}).reset_index(drop=True))


@dataclass(frozen=True, eq=False)
class Day:
    """Who orders under a scenario, and which stores may be hubs. Both have their windows."""

    scenario: Scenario
    orders: pd.DataFrame  # customer_id, totes, window_start_s, window_end_s
    partners: pd.DataFrame  # store_id, required, capacity, window_start_s, window_end_s
    excluded_stores: Collection[str] = ()  # left out of the ranking of partners
    halve_depots: bool = False
    in_detail: bool = True  # whether to draw the routes and rank the partners


def whole_day(county: County, scenario: Scenario) -> Day:
    """Every customer orders, and every store is a partner."""
    windows = {"window_start_s": 0, "window_end_s": seconds(scenario.horizon_min)}
    orders = _with_defaults(county.customers, "customer_id", totes=1, **windows)
    partners = _with_defaults(county.stores, "store_id", required=False, **windows)
    return Day(scenario, orders, partners.assign(capacity=county.stores.get("capacity")))


def _with_defaults(places: pd.DataFrame, id_column: str, **defaults: Any) -> pd.DataFrame:
    columns = {
        name: places[name].fillna(value).astype(type(value)) if name in places else value
        for name, value in defaults.items()
    }
    return pd.DataFrame({id_column: places["id"]}).assign(**columns)
