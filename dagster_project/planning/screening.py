"""Which orders and stores a van can serve at all, before any hub is chosen."""

import numpy as np
import pandas as pd

from dagster_project.planning.county_tables import CountyTables
from dagster_project.settings.scenario import Scenario, seconds


def screened_orders(county: CountyTables, scenario: Scenario, depots: pd.DataFrame) -> pd.DataFrame:
    """The scenario's orders, with what stops home delivery, if anything. That stops both modes."""
    orders = county.select(
        "customer_id, totes", "intermediate.int_scenario_orders", scenario=scenario.name
    )
    off_road = county.select(
        "place_id", "raw.unusable_places", kind="customers", reason="too_far_from_road"
    )
    trip_s = _quickest(county.trips("customers", depots))["trip_s"].reindex(orders["customer_id"])
    obstacles = {
        "no_depot": np.full(len(orders), depots.empty),
        "too_far_from_road": orders["customer_id"].isin(off_road["place_id"]),
        "cut_off": trip_s.isna(),
        "larger_than_vehicle": orders["totes"] > scenario.vehicle_capacity,
        "beyond_horizon": trip_s + seconds(scenario.door_min) > seconds(scenario.horizon_min),
    }
    return orders.assign(obstacle=np.select(list(obstacles.values()), list(obstacles), ""))


def servable_stores(county: CountyTables, scenario: Scenario, depots: pd.DataFrame) -> pd.DataFrame:
    """The quickest round trip to each store that a van can visit within the horizon."""
    trips = _quickest(county.trips("stores", depots))
    shortest_visit_s = seconds(scenario.hub_visit_min + scenario.hub_order_min)
    return trips[trips["trip_s"] + shortest_visit_s <= seconds(scenario.horizon_min)]


def most_orders_a_visit(
    county: CountyTables, scenario: Scenario, depots: pd.DataFrame
) -> pd.Series:
    """For each store, how many orders a van can hand over and still be back within the horizon."""
    trip_s = _quickest(county.trips("stores", depots))["trip_s"]
    spare_s = seconds(scenario.horizon_min) - trip_s - 60 * scenario.hub_visit_min
    return (spare_s // (60 * scenario.hub_order_min)).clip(upper=scenario.vehicle_capacity)


def _quickest(trips: pd.DataFrame) -> pd.DataFrame:
    trips = trips.assign(trip_s=trips["out_s"] + trips["back_s"])
    return trips.sort_values(["trip_s", "depot_id"]).drop_duplicates("id").set_index("id")
