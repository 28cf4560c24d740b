"""The streets as the report's maps draw and name them."""

import numpy as np
import pandas as pd
import shapely

from dagster_project.inputs.road_area import clipped
from data_lake.geography import spatial
from foodhub_opt.delivery.paths import encode

_MARGIN_M = 500
# The map ends on this grid, or its edge would tell where the outermost homes are.
_GRID_DEGREES = 0.025
_MAJOR_KMH = 44  # above a tertiary road
_SHORTEST_NAMED_DEGREES = 0.0006  # about 60 m: no name fits on less at the closest zoom


def drawn_pieces(pieces: pd.DataFrame, places: pd.DataFrame) -> pd.DataFrame:
    """The drivable roads around these places, with `is_major`."""
    cells = places[["lon", "lat"]] // _GRID_DEGREES
    pieces = clipped(pieces, pd.concat([cells, cells + 1]) * _GRID_DEGREES, _MARGIN_M)
    kmh = pieces[["forward_kmh", "backward_kmh"]].max(axis=1)
    return pieces.assign(is_major=kmh >= _MAJOR_KMH)[kmh > 0]


def street_shapes(pieces: pd.DataFrame) -> pd.DataFrame:
    """One shape for the major roads, and one for the rest."""
    rows = []
    for is_major, group in pieces.groupby("is_major"):
        lines = shapely.line_merge(shapely.multilinestrings(spatial.road_lines(group)))
        rows.append((is_major, spatial.map_geojson(np.array([lines]))[0]))
    return pd.DataFrame(rows, columns=["is_major", "geojson"])


def named_streets(pieces: pd.DataFrame) -> pd.DataFrame:
    """Each unbroken stretch of one name."""
    named = pieces.dropna(subset="name").sort_values("name", kind="stable")
    named = named.drop_duplicates(["from_lon", "from_lat", "to_lon", "to_lat"])
    streets = named.groupby("name", as_index=False)["is_major"].max()
    if streets.empty:
        return streets.assign(polyline="")
    street_of_piece = pd.factorize(named["name"])[0]
    whole = shapely.multilinestrings(spatial.road_lines(named), indices=street_of_piece)
    lines, street = shapely.get_parts(shapely.line_merge(whole), return_index=True)
    is_long = shapely.length(lines) >= _SHORTEST_NAMED_DEGREES
    return streets.iloc[street[is_long]].assign(
        polyline=[encode(shapely.get_coordinates(line)) for line in lines[is_long]]
    )
