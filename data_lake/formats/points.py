"""Where a table's rows lie, and what is wrong with those that lie nowhere in the US."""

import numpy as np
import pandas as pd

# X and Y come last: beside true degrees they are often meters.
LATITUDE = ("latitude", "lat", "lat_dd", "gps_lat", "y")
LONGITUDE = ("longitude", "lon", "lng", "long", "lon_dd", "long_dd", "gps_lon", "x")
# For Layout.patterns: "Site Latitude", "geo_lng", "POINT_X".
POINT_PATTERNS = {
    "lat": (r"(\w+ )?(latitude|lat)( (deg|degrees|wgs ?84|decimal))?", r"point y|y ?coord(inate)?"),
    "lon": (
        r"(\w+ )?(longitude|long?|lng)( (deg|degrees|wgs ?84|decimal))?",
        r"point x|x ?coord(inate)?",
    ),
}

AREA_NOTICE = "A place drawn as an area or a line is taken at one point near its middle."

_US_BOXES = [  # west, south, east, north
    (-125.5, 24.0, -66.5, 49.5),  # the contiguous states
    (-180.0, 51.0, -129.5, 71.5),  # Alaska
    (172.0, 51.0, 180.0, 53.5),  # the western Aleutians
    (-160.5, 18.5, -154.5, 22.5),  # Hawaii
    (-68.0, 17.5, -64.5, 18.6),  # Puerto Rico and the Virgin Islands
    (144.5, 13.0, 146.5, 21.0),  # Guam and the Northern Marianas
    (-171.5, -15.0, -168.0, -11.0),  # American Samoa
]

PROBLEMS = {
    "no_coordinates": "its latitude or longitude is missing or not a number",
    "zero_coordinates": "it lies at 0,0, which stands for an unknown place",
    "swapped_coordinates": "its latitude and longitude are swapped",
    "longitude_sign": "its longitude lacks the minus sign that the US has",
    "not_degrees": "its coordinates are not degrees of latitude and longitude",
    "outside_us": "it lies outside the United States",
    "total_row": "it is a total, not a place",
}


def point_problems(lon: pd.Series, lat: pd.Series) -> pd.Series:
    """A key of PROBLEMS for each row, or null."""
    tests = {
        "": _in_us(lon, lat),
        "no_coordinates": lon.isna() | lat.isna(),
        "zero_coordinates": (lon == 0) | (lat == 0),
        "swapped_coordinates": _in_us(lat, lon),
        "longitude_sign": _in_us(-lon, lat),
        "not_degrees": (lon.abs() > 180) | (lat.abs() > 90),
    }
    first = np.select(list(tests.values()), list(range(len(tests))), len(tests))
    codes = pd.array([None, *list(tests)[1:], "outside_us"], dtype="str")
    return pd.Series(codes.take(first), lon.index)


def _in_us(lon: pd.Series, lat: pd.Series) -> np.ndarray:
    return np.any([lon.between(w, e) & lat.between(s, n) for w, s, e, n in _US_BOXES], axis=0)
