"""Small road networks drawn in meters."""

import pandas as pd
import pyproj

from foodhub_opt.network import Roads
from foodhub_opt.network.roads import PIECE_COLUMNS

PHILADELPHIA = (-75.16, 39.95)


def projection(origin=PHILADELPHIA):
    return pyproj.Proj(proj="aeqd", lon_0=origin[0], lat_0=origin[1], ellps="WGS84")


MAP = projection()


def street(start, end, *, forward=36, backward=36, walk=True, on=MAP):
    """At 36 km/h, ten meters take a second."""
    return (*on(*start, inverse=True), *on(*end, inverse=True), walk, forward, backward)


def roads(*streets):
    return Roads(pd.DataFrame(list(streets), columns=PIECE_COLUMNS), end_leg_kmh=18)


def roads_with(streets, **columns):
    """Roads with optional columns, each given for all the streets."""
    return Roads(roads(*streets).pieces.assign(**columns), end_leg_kmh=18)


def points(on=MAP, **places):
    rows = [(name, *on(*place, inverse=True)) for name, place in places.items()]
    return pd.DataFrame(rows, columns=["id", "lon", "lat"])


def shuffled(rows):
    return rows.sample(frac=1, random_state=1)
