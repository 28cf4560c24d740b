"""The line of each trip along the streets, for maps."""

import pandas as pd

from foodhub_opt.delivery.paths import encode
from foodhub_opt.network import Roads
from foodhub_opt.network.earth import places_of
from foodhub_opt.network.tables import table_of_rows
from foodhub_opt.programs.tables import PATHS

TRIP = ["day", "van", "trip"]


def calls_of(
    trips: pd.DataFrame, stops: pd.DataFrame, stores: pd.DataFrame, grocers: pd.DataFrame
) -> pd.DataFrame:
    """Where each trip calls: its grocer, with `seq` 0, and then its hubs."""
    starts = trips.assign(seq=0).merge(grocers, left_on="depot_id", right_on="id")
    hubs = stops.merge(stores, left_on="stop_id", right_on="id")
    return pd.concat([starts, hubs], ignore_index=True)[[*TRIP, "seq", "lon", "lat"]]


def program_paths(roads: Roads, calls: pd.DataFrame) -> pd.DataFrame:
    from foodhub_opt.network.driving import drives_between

    calls = calls.sort_values([*TRIP, "seq"])
    places = calls[["lon", "lat"]].drop_duplicates().reset_index(drop=True)
    calls = calls.merge(places.reset_index(names="place"), how="left")
    tours = calls.groupby(TRIP)["place"].agg(list)
    traces = drives_between(roads, places_of(places)).trace([[*tour, tour[0]] for tour in tours])
    lines = (encode(line) for _, line in traces)
    return table_of_rows(
        PATHS, [(*trip, line) for trip, line in zip(tours.index, lines, strict=True)]
    )
