"""The line of each trip along the streets, for maps."""

import pandas as pd

from foodhub_opt.delivery.paths import encode
from foodhub_opt.network import Roads
from foodhub_opt.network.earth import places_of
from foodhub_opt.programs.problem import Places
from foodhub_opt.programs.tables import PATHS, typed

TRIP = ["day", "van", "trip"]


def calls_of(trips: pd.DataFrame, stops: pd.DataFrame, places: Places) -> pd.DataFrame:
    """Where each trip calls: its grocer, with `seq` 0, and then its stops."""
    calls = [trips.assign(seq=0).merge(places.grocers, left_on="depot_id", right_on="id")]
    for way, points in (("hub", places.stores), ("door", places.customers)):
        own = stops[stops["way"] == way]
        calls.append(own.merge(points[["id", "lon", "lat"]], left_on="stop_id", right_on="id"))
    return pd.concat([rows[[*TRIP, "seq", "lon", "lat"]] for rows in calls], ignore_index=True)


def program_paths(roads: Roads, calls: pd.DataFrame) -> pd.DataFrame:
    from foodhub_opt.network.driving import drives_between

    calls = calls.sort_values([*TRIP, "seq"])
    places = calls[["lon", "lat"]].drop_duplicates().reset_index(drop=True)
    calls = calls.merge(places.reset_index(names="place"), how="left")
    tours = calls.groupby(TRIP)["place"].agg(list)
    traces = drives_between(roads, places_of(places)).trace([[*tour, tour[0]] for tour in tours])
    lines = (encode(line) for _, line in traces)
    return typed(PATHS, [(*trip, line) for trip, line in zip(tours.index, lines, strict=True)])
