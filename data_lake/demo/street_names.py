"""Names for the streets of the demo's grids."""

import numpy as np
from shapely import LineString, Polygon, affinity

from data_lake.demo.town import AVENUE_BLOCKS, DISTRICTS, STREET_BLOCKS

_AVENUES = "Ash Birch Cedar Elm Hickory Linden Maple Oak Pine Poplar Spruce Walnut Willow"
_STREETS = "Bank Canal Church Depot Forge Grove High Main Market Mill Park School Union Water"


def street_name(line: LineString, tracts: list[Polygon]) -> str | None:
    """By its place in its district's grid. A road that follows no grid has none."""
    middle = line.interpolate(0.5, normalized=True)
    district = DISTRICTS[int(np.argmin(middle.distance(tracts)))]
    moved = affinity.translate(line, -district.x_m, -district.y_m)
    west, south, east, north = affinity.rotate(moved, -district.grid_degrees, (0, 0)).bounds
    for names, kind, low, high, blocks in (
        (_AVENUES.split(), "Ave", west, east, AVENUE_BLOCKS),
        (_STREETS.split(), "St", south, north, STREET_BLOCKS),
    ):
        if district.block_m and high - low < 1:
            return f"{names[round(low / (blocks * district.block_m)) % len(names)]} {kind}"
    return None
