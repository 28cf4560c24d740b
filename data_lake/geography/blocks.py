"""Geometric facts about census blocks: their tracts, their districts, and their street fronts."""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from data_lake.geography import census, spatial

# A block's edge is the middle of a street. Homes stand back from it, so that each is inside its
# own block and none is in the park across the road.
SETBACK_M = 10
_SLIVER_SHARE = 0.02  # of a block: generalized tract borders stray into the blocks beside them
_WEIGHT_PER_HOME = 1_000_000


def block_parts(blocks: gpd.GeoDataFrame, tracts: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """Each block's part in each tract, with its share of the block's people and homes.

    `homes` is the housing units, or the people where the blocks have no such column.
    """
    homes = blocks["housing_units"].fillna(blocks["population"])
    blocks = blocks.assign(homes=homes.mask((blocks["population"] == 0).fillna(False), 0))
    shapes, outlines = blocks.geometry.to_numpy(), tracts.geometry.to_numpy()
    by_id = are_of_one_census(blocks, tracts)
    if by_id:
        own_tracts = census.with_codes_of(blocks["tract_geoid"], tracts["tract_geoid"])
        tract = pd.Index(tracts["tract_geoid"]).get_indexer(own_tracts)
        block, tract = np.flatnonzero(tract >= 0), tract[tract >= 0]
    else:
        tract, block = shapely.STRtree(shapes).query(outlines, "intersects")
    parts = spatial.clipped(shapes[block], outlines[tract])
    share = shapely.area(parts) / shapely.area(shapes[block])
    if by_id:
        parts, share = np.where(share < _SLIVER_SHARE, shapes[block], parts), np.ones(len(block))
    rows = blocks.iloc[block].set_geometry(parts, crs=4326)
    rows = rows.assign(
        tract_geoid=tracts["tract_geoid"].to_numpy()[tract],
        **{
            name: (rows[name].astype("float64") * share).round(4)
            for name in ("population", "homes")
        },
    )
    return rows[share >= _SLIVER_SHARE].sort_values(
        ["tract_geoid", "block_geoid"], ignore_index=True
    )


def are_of_one_census(blocks: gpd.GeoDataFrame, tracts: gpd.GeoDataFrame) -> bool:
    """Whether the blocks' ids name these very tracts. If not, blocks are placed by their shapes."""
    named = census.with_codes_of(blocks["tract_geoid"], tracts["tract_geoid"])
    is_named = named.isin(tracts["tract_geoid"])
    if not tracts["tract_geoid"].isin(named).all():
        return False
    # A new tract may have been carved out of old ones that kept their ids.
    others = blocks[~is_named & (blocks["population"].fillna(1) > 0)]
    inside = shapely.STRtree(others.geometry).query(tracts.geometry, "contains")
    return not inside.size


def block_centers(parts: gpd.GeoDataFrame) -> pd.DataFrame:
    """The parts where someone lives, each as a point."""
    parts = parts[(parts["population"] > 0) | (parts["homes"] > 0)]
    centers = shapely.centroid(parts.geometry.to_numpy())
    columns = ["block_geoid", "tract_geoid", "population", "homes", "is_urban"]
    return pd.DataFrame(parts[columns]).assign(
        lon=shapely.get_x(centers).round(7), lat=shapely.get_y(centers).round(7)
    )


def home_pieces(parts: gpd.GeoDataFrame, roads: pd.DataFrame | None) -> pd.DataFrame:
    """As `spatial.tract_pieces`, but each block's pieces together weigh as much as its homes.

    They run beside the block's walkable streets. A block with none is tiled by triangles.
    """
    parts = parts[parts["homes"] > 0].reset_index(drop=True)
    shapes = parts.geometry.to_numpy()
    fronts = _street_fronts(shapes, roads)
    bare = np.setdiff1d(parts.index, fronts.index)
    triangles = spatial.triangles(shapes[bare])
    pieces = pd.concat([fronts, triangles.set_axis(bare[triangles.index])])

    share = pieces["weight"] / pieces["weight"].groupby(level=0).transform("sum")
    owners = parts.loc[pieces.index]
    pieces = pieces.assign(
        weight=np.ceil(share * owners["homes"] * _WEIGHT_PER_HOME).astype("int64"),
        tract_geoid=owners["tract_geoid"],
    )
    pieces = pieces.sort_values(list(pieces.columns), ignore_index=True)
    return pieces.assign(piece=pieces.groupby("tract_geoid").cumcount())


def covered_shares(parts: gpd.GeoDataFrame, tracts: gpd.GeoDataFrame) -> pd.Series:
    """The share of each tract's area that blocks cover, by tract id."""
    covered = pd.Series(shapely.area(parts.geometry.to_numpy()), parts["tract_geoid"])
    whole = pd.Series(shapely.area(tracts.geometry.to_numpy()), tracts["tract_geoid"])
    return covered.groupby(level=0).sum().reindex(whole.index, fill_value=0) / whole


def _street_fronts(shapes: np.ndarray, roads: pd.DataFrame | None) -> pd.DataFrame:
    """Both sides of each walkable street, cut to the shapes, and indexed by their positions."""
    streets = np.empty(0, object) if roads is None else spatial.road_lines(roads[roads["walk"]])
    ends = shapely.get_coordinates(streets).reshape(-1, 2, 2)
    ends = ends[(ends[:, 0] != ends[:, 1]).any(axis=1)]
    squeeze = np.cos(np.radians(ends[:, 0, 1]))
    m_per_degree = spatial.METERS_PER_DEGREE * np.column_stack([squeeze, np.ones(len(ends))])
    east_m, north_m = ((ends[:, 1] - ends[:, 0]) * m_per_degree).T
    across = np.column_stack([-north_m, east_m]) / np.hypot(east_m, north_m)[:, None]
    step = (across * SETBACK_M / m_per_degree)[:, None, :]
    sides = shapely.linestrings(np.concatenate([ends + step, ends - step]))

    shape, side = shapely.STRtree(sides).query(shapes, "intersects")
    lines, line = shapely.get_parts(spatial.clipped(sides[side], shapes[shape]), return_index=True)
    has_length = shapely.length(lines) > 0
    fronts = spatial.street_pieces(lines[has_length])
    return fronts.set_axis(shape[line[has_length]][fronts.index])
