"""KML, whose folders GDAL reads as layers, each with columns that only style the map."""

import geopandas as gpd
import pandas as pd

_DISPLAY = (
    *("timestamp", "begin", "end", "altitudeMode", "tessellate", "extrude", "visibility"),
    *("drawOrder", "icon", "snippet"),
)


def one_layer(folders: dict[str, gpd.GeoDataFrame]) -> gpd.GeoDataFrame:
    """All the placemarks. Where there are several folders, the column `folder` tells which."""
    filled = {name: rows for name, rows in folders.items() if len(rows)}
    if len(filled) > 1:
        filled = {name: rows.assign(folder=name) for name, rows in filled.items()}
    layer = pd.concat(filled or folders, ignore_index=True)
    attributes = layer.drop(columns="geometry")
    # GDAL makes up an empty Name, which would hide a NAME among the placemarks' own data.
    is_blank = (attributes.isna() | (attributes == "")).all()
    return layer.drop(columns=[*_DISPLAY, *attributes.columns[is_blank]], errors="ignore")
