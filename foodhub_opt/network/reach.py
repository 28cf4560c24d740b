"""Tables of what can be reached from where."""

import numpy as np
import pandas as pd

from foodhub_opt.network.earth import places_of
from foodhub_opt.network.roads import MAX_DEPOT_GAP_M, MAX_HOME_GAP_M, Roads
from foodhub_opt.network.tables import by_id, table, table_of_rows

WALK_PAIRS = {"customer_id": "str", "store_id": "str", "walk_m": "float64"}
ROAD_GAPS = {"id": "str", "walk_gap_m": "Float64", "drive_gap_m": "Float64"}
CUT_OFF = {"kind": "str", "id": "str"}
ROUND_TRIPS = {
    "id": "str",
    "depot_id": "str",
    "out_s": "int64",
    "back_s": "int64",
    "round_trip_m": "float64",
}


def walk_pairs(
    roads: Roads, customers: pd.DataFrame, stores: pd.DataFrame, max_walk_m: float
) -> pd.DataFrame:
    """Each customer and store at most `max_walk_m` apart on foot, to the millimeter.

    A home or a store too far from a walkable road has no pairs.
    """
    from foodhub_opt.network.walking import walks

    if customers.empty or stores.empty:
        return table(WALK_PAIRS)
    customers, stores = by_id(customers), by_id(stores)
    home, store, meters = walks(roads, places_of(customers), places_of(stores), max_walk_m + 0.001)
    meters = meters.round(3)
    order = np.lexsort((store, home))
    order = order[meters[order] <= max_walk_m]
    return table(
        WALK_PAIRS,
        customer_id=customers["id"].array[home[order]],
        store_id=stores["id"].array[store[order]],
        walk_m=meters[order],
    )


def road_gaps(roads: Roads, points: pd.DataFrame) -> pd.DataFrame:
    """Meters from each point to the roads that it joins on foot and by van; null with no road."""
    from foodhub_opt.network.streets import streets_of

    points = by_id(points)
    gaps = {}
    for mode in ("walk", "drive"):
        if roads.pieces is None or points.empty:
            gap_m = np.zeros(len(points))
        elif streets := streets_of(roads, mode):
            gap_m = streets.nearest(places_of(points)).gap_m
        else:
            gap_m = np.full(len(points), np.nan)
        gaps[f"{mode}_gap_m"] = gap_m
    return table(ROAD_GAPS, id=points["id"], **gaps)


def cut_off_on_foot(roads: Roads, customers: pd.DataFrame, stores: pd.DataFrame) -> pd.DataFrame:
    """The customers with no walk of any length to a store, and the stores with none to a customer.

    `kind` is "customers" or "stores". A place on the largest network is never the one cut off.
    """
    from foodhub_opt.network.streets import streets_of

    streets = None if roads.pieces is None else streets_of(roads, "walk")
    if streets is None or customers.empty or stores.empty:
        return table(CUT_OFF)
    places = {"customers": by_id(customers), "stores": by_id(stores)}
    network = {k: streets.network[streets.nearest(places_of(p)).piece] for k, p in places.items()}
    sound = [streets.largest_network, *np.intersect1d(network["customers"], network["stores"])]
    rows = [(k, id) for k, p in places.items() for id in p["id"][~np.isin(network[k], sound)]]
    return table_of_rows(CUT_OFF, rows)


def round_trips(roads: Roads, depots: pd.DataFrame, points: pd.DataFrame) -> pd.DataFrame:
    """The quickest drive out and back, for each point and depot that reach each other both ways.

    A point or a depot too far from a drivable road reaches nothing.
    """
    from foodhub_opt.network.driving import drives_between
    from foodhub_opt.network.streets import streets_of

    trips = [table(ROUND_TRIPS)]
    if (
        depots.empty
        or points.empty
        or (roads.pieces is not None and not streets_of(roads, "drive"))
    ):
        return trips[0]
    depots, points = by_id(depots), by_id(points)
    drives = drives_between(roads, np.concatenate([places_of(depots), places_of(points)]))
    depot_gap_m, gap_m = np.split(drives.gap_m, [len(depots)])
    for depot in np.flatnonzero(depot_gap_m <= MAX_DEPOT_GAP_M).tolist():
        out_s, back_s, meters = (values[len(depots) :] for values in drives.trips_from(depot))
        reached = np.isfinite(out_s + back_s) & (gap_m <= MAX_HOME_GAP_M)
        trips.append(
            table(
                ROUND_TRIPS,
                id=points["id"][reached],
                depot_id=[depots["id"][depot]] * reached.sum(),
                out_s=out_s[reached],
                back_s=back_s[reached],
                round_trip_m=meters[reached].round(3),
            )
        )
    return pd.concat(trips).sort_values(["id", "depot_id"], ignore_index=True)
