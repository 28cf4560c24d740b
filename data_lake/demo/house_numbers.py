"""Made-up address ranges for the demo's named streets."""

from collections import Counter

import numpy as np
import pandas as pd
from shapely import LineString, Polygon


def address_ranges(
    names: list[str | None], streets: list[LineString], tracts: list[Polygon]
) -> tuple[pd.DataFrame, list[LineString]]:
    """A hundred numbers to a block, rising eastward or northward, and a ZIP code to a tract.

    No real ZIP code is as low as these, which run from 00101.
    """
    blocks = []
    for name, line in zip(names, streets, strict=True):
        if name:
            axis = 0 if name.endswith("St") else 1
            line = line if line.coords[0][axis] < line.coords[-1][axis] else line.reverse()
            tract = int(np.argmin(line.interpolate(0.5, normalized=True).distance(tracts)))
            blocks.append((f"{101 + tract:05}", name, line.coords[0][axis], line))
    blocks.sort(key=lambda block: block[:3])
    counts: Counter[tuple[str, str]] = Counter()
    rows = []
    for code, name, *_ in blocks:
        counts[code, name] += 1
        low = 100 * counts[code, name]
        rows.append([name, *map(str, (low + 1, low + 99, low, low + 98)), code, code])
    columns = ["FULLNAME", "LFROMHN", "LTOHN", "RFROMHN", "RTOHN", "ZIPL", "ZIPR"]
    return pd.DataFrame(rows, columns=columns), [block[-1] for block in blocks]
