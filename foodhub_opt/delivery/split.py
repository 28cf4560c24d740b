"""Cut a delivery into parts that can be routed apart."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.delivery.fleets import share_fleets
from foodhub_opt.network.earth import Floats, Ints, in_space, places_of
from foodhub_opt.network.tables import by_id

MAX_PART_STOPS = 2500


class Part(NamedTuple):
    depots: pd.DataFrame  # points, with this part's `vehicles`: null for an unlimited fleet
    stops: pd.DataFrame
    is_cut: bool  # whether a route could have joined these stops to another part's


def split_delivery(
    depots: pd.DataFrame,
    stops: pd.DataFrame,
    trips: pd.DataFrame,
    vehicles_per_depot: int | None,
    capacity: int,
) -> list[Part]:
    """Parts in which every stop and depot can reach every other. `trips` is from `round_trips`.

    Windows play no part in the cut, so scenarios that differ in them reuse the same matrices.
    """
    if stops.empty:
        return []
    depots, stops = by_id(depots)[["id", "lon", "lat"]], by_id(stops)
    trip_s = (
        trips.assign(trip_s=trips["out_s"] + trips["back_s"])
        .pivot(index="id", columns="depot_id", values="trip_s")
        .reindex(index=stops["id"], columns=depots["id"])
        .to_numpy(dtype=float, na_value=np.nan)
    )
    reaches = ~np.isnan(trip_s)
    if not reaches.any(axis=1).all():
        cut_off = stops["id"][~reaches.any(axis=1)].tolist()
        raise ValueError(f"No depot has a round trip to stops {cut_off[:5]}: leave them out.")

    # Stops that share one depot share them all, so the first names their road component.
    component = reaches.argmax(axis=1)
    space = in_space(places_of(stops))
    load = stops["load"].to_numpy(dtype=float)
    # With vehicles to spare, a full load travels alone, so it costs nothing to set it apart.
    alone = (load >= capacity) & load.all() & (vehicles_per_depot is None)
    parts = []
    for first_depot in np.unique(component):
        members = np.flatnonzero(component == first_depot)
        own = reaches[members[0]]
        is_apart = alone[members] & (len(members) > MAX_PART_STOPS)
        shared = _small_groups(members[~is_apart], space)
        groups = shared + _small_groups(members[is_apart], space)
        if vehicles_per_depot is None:
            fleets = np.full((len(groups), own.sum()), None)
        else:
            nearest = trip_s[:, own].argmin(axis=1)
            demand = np.array([np.bincount(nearest[g], load[g], own.sum()) for g in groups])
            fleets = share_fleets(demand, vehicles_per_depot)
        for number, (group, fleet) in enumerate(zip(groups, fleets, strict=True)):
            manned = depots[own].assign(vehicles=pd.array(fleet, dtype="Int64"))
            is_cut = len(shared) > 1 and number < len(shared)
            parts.append(Part(manned.reset_index(drop=True), by_id(stops.iloc[group]), is_cut))
    return parts


def _small_groups(members: Ints, space: Floats) -> list[Ints]:
    return equal_areas(members, space, -(-len(members) // MAX_PART_STOPS)) if len(members) else []


def equal_areas(members: Ints, space: Floats, parts: int) -> list[Ints]:
    """Groups of equal size, by cuts across the direction in which the stops spread most."""
    if parts == 1:
        return [np.sort(members)]
    centered = space[members] - space[members].mean(axis=0)
    axis = np.linalg.eigh(centered.T @ centered).eigenvectors[:, -1]
    order = members[np.argsort((centered * axis).sum(axis=1), kind="stable")]
    half = parts // 2
    cut = len(members) * half // parts
    return equal_areas(order[:cut], space, half) + equal_areas(order[cut:], space, parts - half)
