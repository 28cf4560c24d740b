"""A route's line as short text, in Google's encoded polyline format."""

import polyline
import shapely

from foodhub_opt.network.earth import Floats

TOLERANCE_DEGREES = 3e-5  # about 3 m


def encode(line: Floats) -> str:
    """Rows of longitude and latitude, lightly simplified, at five decimals."""
    simple = shapely.simplify(shapely.linestrings(line), TOLERANCE_DEGREES, preserve_topology=False)
    return polyline.encode(shapely.get_coordinates(simple).tolist(), geojson=True)
