"""Meters on the WGS 84 ellipsoid, with no projection to distort them."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Bools = NDArray[np.bool_]
Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

EQUATOR_RADIUS_M = 6_378_137.0
MEAN_RADIUS_M = 6_371_008.8
ECCENTRICITY_SQUARED = 6.69437999014e-3


def places_of(points: pd.DataFrame) -> Floats:
    """One row of longitude and latitude for each point."""
    return np.ascontiguousarray(points[["lon", "lat"]].to_numpy(dtype=float))


def in_space(places: Floats) -> Floats:
    """Earth-centered coordinates in meters, which have no seam at the 180th meridian."""
    lon, lat = np.radians(places).T
    radius = EQUATOR_RADIUS_M / np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
    ring = radius * np.cos(lat)
    height = radius * (1 - ECCENTRICITY_SQUARED) * np.sin(lat)
    return np.column_stack([ring * np.cos(lon), ring * np.sin(lon), height])


def over_ground_m(chord_m: Floats) -> Floats:
    """The distance on the surface between places that are `chord_m` apart in space."""
    return 2 * MEAN_RADIUS_M * np.arcsin(np.minimum(chord_m / (2 * MEAN_RADIUS_M), 1))


def apart_m(origins: Floats, ends: Floats) -> Floats:
    return over_ground_m(np.linalg.norm(in_space(origins) - in_space(ends), axis=1))


def center_of(places: Floats) -> tuple[float, float]:
    x, y, z = in_space(places).mean(axis=0)
    return float(np.degrees(np.arctan2(y, x))), float(np.degrees(np.arctan2(z, np.hypot(x, y))))
