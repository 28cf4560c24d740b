"""Geometric facts about the user's districts."""

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from data_lake.geography import spatial

_SLIVER_SHARE = 0.005  # of a tract: borders from two sources never quite meet


def tract_shares(
    districts: gpd.GeoDataFrame, tracts: gpd.GeoDataFrame, parts: gpd.GeoDataFrame | None
) -> pd.DataFrame:
    """The share of each tract's people in each district: by `parts` of blocks, or else by area."""
    areas = tracts[["tract_geoid", "geometry"]].assign(people=1.0)
    if parts is not None:
        blocks = parts.assign(people=parts["population"].fillna(parts["homes"]))
        blocks = blocks.loc[blocks["people"] > 0, list(areas.columns)]
        areas = pd.concat([blocks, areas[~areas["tract_geoid"].isin(blocks["tract_geoid"])]])
    shapes, outlines = areas.geometry.to_numpy(), _without_overlaps(districts.geometry.to_numpy())
    district, area = shapely.STRtree(shapes).query(outlines, "intersects")
    inside = shapely.area(spatial.clipped(shapes[area], outlines[district]))
    tract_share = areas["people"] / areas.groupby("tract_geoid")["people"].transform("sum").values
    shares = pd.DataFrame(
        {
            "district": districts["district"].to_numpy()[district],
            "tract_geoid": areas["tract_geoid"].to_numpy()[area],
            "share": tract_share.to_numpy()[area] * inside / shapely.area(shapes[area]),
        }
    )
    shares = shares.groupby(["district", "tract_geoid"], as_index=False).sum()
    largest = shares.groupby("district")["share"].transform("max")
    is_within = shapely.intersects(tracts.union_all(), shapely.point_on_surface(outlines))
    is_own = shares["district"].isin(districts["district"][is_within])
    # A small district in a large tract is no sliver.
    shares = shares[(shares["share"] >= _SLIVER_SHARE) | (is_own & (shares["share"] == largest))]
    # A tract that the districts all but cover is given out whole, so that the totals agree.
    covered = shares.groupby("tract_geoid")["share"].transform("sum")
    return shares.assign(share=(shares["share"] / covered.where(covered > 0.98, 1)).round(6))


def map_shapes(districts: gpd.GeoDataFrame) -> pd.DataFrame:
    """Each district's outline for drawing, and a point well inside it for its name."""
    outlines = districts.geometry.to_numpy()
    middles = shapely.get_point(shapely.maximum_inscribed_circle(outlines), 0)
    return pd.DataFrame(
        {
            "district": districts["district"].to_numpy(),
            "lon": shapely.get_x(middles).round(5),
            "lat": shapely.get_y(middles).round(5),
            "geojson": spatial.map_geojson(outlines),
        }
    )


def _without_overlaps(outlines: np.ndarray) -> np.ndarray:
    """Each outline, less those before it."""
    tree = shapely.STRtree(outlines)
    return np.array(
        [
            outline - shapely.union_all(outlines[[n for n in tree.query(outline) if n < place]])
            for place, outline in enumerate(outlines)
        ]
    )
