"""A route's line as short text, in Google's encoded polyline format."""

import numpy as np
import shapely

from foodhub_opt.network.earth import Floats

TOLERANCE_DEGREES = 3e-5  # about 3 m


def encode(line: Floats) -> str:
    """Rows of longitude and latitude, lightly simplified, at five decimals."""
    simple = shapely.simplify(shapely.linestrings(line), TOLERANCE_DEGREES, preserve_topology=False)
    lat_lon = np.rint(shapely.get_coordinates(simple)[:, ::-1] * 1e5).astype(np.int64)
    text = bytearray()
    for step in np.diff(lat_lon, axis=0, prepend=0).ravel().tolist():
        bits = ~(step << 1) if step < 0 else step << 1
        while bits >= 32:
            text.append(63 + 32 + bits % 32)
            bits //= 32
        text.append(63 + bits)
    return text.decode()
