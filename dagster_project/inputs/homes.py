"""Where in each tract the simulated customers may live."""

import geopandas as gpd
import pandas as pd

from dagster_project.errors import InputError
from dagster_project.inputs.county import CountyInputs
from data_lake.geography import blocks, spatial


def home_pieces(county: CountyInputs, parts: gpd.GeoDataFrame | None) -> pd.DataFrame:
    """By block in each tract that has an inhabited one among `parts`, and otherwise by street."""
    shapes, roads = county.shapes(), county.rows("roads")
    if roads is not None:
        roads = roads[spatial.within(roads, spatial.widened(shapes.total_bounds, 5_000), "from_")]
        roads = roads[roads["can_stop"]]  # nobody lives on a bridge or in a tunnel
    shapes = shapes[shapes["tract_geoid"].isin(county.possible_deserts())]
    tables = []
    if parts is not None:
        parts = parts[parts["tract_geoid"].isin(shapes["tract_geoid"]) & (parts["homes"] > 0)]
        shapes = shapes[~shapes["tract_geoid"].isin(parts["tract_geoid"])]
        if len(parts):
            tables.append(blocks.home_pieces(parts, roads).assign(is_by_block=True))
    if len(shapes):
        tables.append(spatial.tract_pieces(shapes, roads).assign(is_by_block=False))
    pieces = pd.concat(tables, ignore_index=True) if tables else pd.DataFrame()
    if roads is not None and len(pieces) and not pieces["is_street"].any():
        raise InputError(
            f"{county.origins('roads')}: there is no walkable street in any desert tract of "
            f'{county.name}. Give a road file that covers it, or set roads = "straight-line".'
        )
    return pieces
