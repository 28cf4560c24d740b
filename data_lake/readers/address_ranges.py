"""The house numbers along each street, from a TIGER file of address ranges or of edges."""

from pathlib import Path

import geopandas as gpd
import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.formats.headers import first_column
from data_lake.formats.layers import read_layer
from data_lake.readers.records import Parsed, no_reasons, rejected_rows


def read_address_ranges(path: Path) -> Parsed:
    """One row for each side of a line that has a name and house numbers. Most edges have none."""
    with unpacked(path) as members:
        layer = read_layer(members, "LineString", ["LFROMHN", "LFROMADD"])
    layer = layer.set_geometry(layer.line_merge(directed=True))
    layer = layer[(layer.geom_type == "LineString") & ~layer.is_empty]

    def column(*titles: str) -> pd.Series:
        if not (title := first_column(layer, titles)):
            raise SourceError(
                f"the layer has no {' or '.join(titles)} column. Give the county's TIGER file of "
                "address ranges (addrfeat) or of edges. Its file of roads has no house numbers."
            )
        # A map program may have saved the numbers as decimals.
        text = layer[title].astype("str").str.strip().str.removesuffix(".0")
        return text.mask(text == "")

    sides = [
        pd.DataFrame(
            {
                "from_number": column(f"{side}FROMHN", f"{side}FROMADD"),
                "to_number": column(f"{side}TOHN", f"{side}TOADD"),
                "zip": column(f"ZIP{side}").str.zfill(5),
                "street": column("FULLNAME"),
                "is_left": side == "L",
                "geometry": layer.geometry,
            }
        )
        for side in "LR"
    ]
    rows = pd.concat(sides).dropna(subset=["street", "from_number", "to_number"])
    if rows.empty:
        raise SourceError(
            "no street in the layer has house numbers. Check that it is the right one."
        )
    rows = gpd.GeoDataFrame(rows.reset_index(drop=True), crs=layer.crs)
    return Parsed(rows, rejected_rows(rows["street"], no_reasons(rows), {}))
