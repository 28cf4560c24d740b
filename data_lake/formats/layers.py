"""Map layers in the formats that portals publish, brought to longitude and latitude."""

import json
import re
import shutil
import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import geopandas as gpd
import pandas as pd
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from shapely.errors import GEOSException

from data_lake.errors import SourceError
from data_lake.formats import kml
from data_lake.formats.detect import MAP_LAYERS, wrong_format
from data_lake.formats.encodings import open_text
from data_lake.formats.headers import first_column, header_key
from data_lake.formats.points import LATITUDE, LONGITUDE

FORMATS = "a shapefile, GeoPackage, GeoJSON, KML or file geodatabase, zipped or not"
_MOST_EDITED_BYTES = 20_000_000  # nobody edits a larger GeoJSON file by hand

# Given a file and a layer's name: pyogrio's arguments that read only some of its rows.
RowChoice = Callable[[Path, str], dict[str, object]]


def layers_in(
    path: Path, label: str, choose: RowChoice | None = None
) -> Iterator[tuple[str, gpd.GeoDataFrame]]:
    """Each layer that has shapes, with a name for messages."""
    try:
        scratch = TemporaryDirectory(prefix="foodhub-", ignore_cleanup_errors=True)
        with scratch as folder, warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # GDAL's remarks on what it repairs
            if path.suffix == ".geojson":  # GDAL takes UTF-8 alone
                with open_text(path) as saved:
                    path = Path(folder) / "layer.geojson"
                    with path.open("w", encoding="utf-8") as copy:
                        shutil.copyfileobj(saved, copy)
                _refuse_first_page(path)
            names = [name for name, shape in pyogrio.list_layers(path) if shape]
            layers = [_read(path, name, choose(path, name) if choose else {}) for name in names]
            if path.suffix == ".geojson" and not choose:
                _refuse_skipped_features(path, sum(map(len, layers)))
    except (DataSourceError, DataLayerError, GEOSException, ValueError) as error:
        raise SourceError(
            f"{label or 'the file'} is not a readable map layer: it is cut off, damaged or "
            "lacks a part. Download or export it again."
        ) from error
    if path.suffix == ".kml" and layers:
        yield label, kml.one_layer(dict(zip(names, layers, strict=True)))
        return
    for name, layer in zip(names, layers, strict=True):
        if path.suffix == ".geojson" and layer.crs is None:  # TopoJSON states none
            layer = layer.set_crs(4326)
        yield (f"{label} layer {name}".strip() if len(names) > 1 else label), layer


def _refuse_first_page(path: Path) -> None:
    """An ArcGIS server answers a query with only so many rows, and says so at either end."""
    with path.open("rb") as file:
        ends = file.read(100_000)
        file.seek(max(0, path.stat().st_size - 1000))
        ends += file.read()
    if re.search(rb'"exceededTransferLimit"\s*:\s*true', ends):
        raise SourceError(
            "the file holds only the first rows of an ArcGIS layer (exceededTransferLimit). "
            "Download the whole layer from the portal's own page."
        )


def _refuse_skipped_features(path: Path, rows: int) -> None:
    """GDAL passes over a feature whose type is missing or misspelled, without a word."""
    if path.stat().st_size > _MOST_EDITED_BYTES:
        return
    try:
        features = json.loads(path.read_bytes()).get("features") or []
    except ValueError:  # GDAL also reads a feature a line
        return
    for number, feature in enumerate(features if rows < len(features) else [], 1):
        if isinstance(feature, dict) and feature.get("type") != "Feature":
            raise SourceError(
                f'feature {number} lacks "type": "Feature". Add that, or export the layer again.'
            )


def _read(path: Path, layer: str, rows: dict[str, object]) -> gpd.GeoDataFrame:
    read = partial(pyogrio.read_dataframe, path, layer=layer, on_invalid="fix", **rows)
    try:
        return read()
    except ValueError:
        # pyogrio cannot read lists of true and false, such as OSMnx's unneeded `reversed`.
        info = pyogrio.read_info(path, layer=layer)
        fields = zip(info["fields"], info["ogr_types"], strict=True)
        return read(columns=[name for name, kind in fields if kind != "OFTIntegerList"])


def read_layer(
    members: dict[str, Path], shape: str, columns: Iterable[str], choose: RowChoice | None = None
) -> gpd.GeoDataFrame:
    """The one layer of "Polygon" or "LineString" shapes, its columns named by header_key."""
    files = {name: path for name, path in members.items() if path.suffix in MAP_LAYERS}
    if not files:
        if "" in members:
            raise wrong_format(members[""], FORMATS)
        held = ", ".join(list(members)[:5]) or "nothing that can be read"
        raise SourceError(f"the zip holds no map layer, but {held}. Give {FORMATS}.")
    layers = {
        label: layer.rename(columns=header_key)
        for name, path in files.items()
        for label, layer in layers_in(path, name, choose)
        if _holds(layer, shape)
    }
    if not layers:
        word = "lines" if shape == "LineString" else "polygons"
        raise SourceError(f"the file holds no {word}. Check that it is the right one.")
    keys = set(map(header_key, columns))
    layers = {label: layer for label, layer in layers.items() if keys & set(layer)} or layers
    if len(layers) > 1:
        raise SourceError(
            f"the file holds several such layers ({', '.join(layers)}). "
            "Save the one that you mean as a file of its own."
        )
    [layer] = layers.values()
    layer = layer.loc[:, ~layer.columns.duplicated()]
    return in_degrees(layer).set_axis(range(1, len(layer) + 1))


def _holds(layer: gpd.GeoDataFrame, shape: str) -> bool:
    """KML keeps an area together with the point for its label, as a collection."""
    kinds = layer.geom_type
    # A copy, since shapely 2.1 refuses the read-only arrays that pandas gives.
    collections = layer.geometry[kinds == "GeometryCollection"].to_numpy().copy()
    parts = gpd.GeoSeries(shapely.get_parts(collections))
    return not {shape, f"Multi{shape}"}.isdisjoint([*kinds.unique(), *parts.geom_type])


def with_point_columns(frame: pd.DataFrame, layer: gpd.GeoDataFrame) -> tuple[pd.DataFrame, bool]:
    """A layer's attributes with a point for each row, and whether any stands for an area or a line.

    Columns of latitude and longitude that it has already come first, where they are filled in.
    """
    lat, lon = (first_column(frame, names[:-1]) for names in (LATITUDE, LONGITUDE))
    lacking = pd.Series(True, frame.index)
    if lat and lon:
        lacking = frame[lat].astype("str").fillna("").str.fullmatch(r"[\s0.]*")
    lacking &= ~(layer.geometry.isna() | layer.geometry.is_empty)
    if not lacking.any() or (lat and lon and layer.crs is None):
        return frame, False
    shapes = in_degrees(layer[lacking]).geometry
    points = shapes.representative_point()
    found = {lat or "latitude": points.y, lon or "longitude": points.x}
    filled = {
        title: degrees.astype("str").reindex(frame.index).fillna(frame[title].astype("str"))
        if title in frame
        else degrees
        for title, degrees in found.items()
    }
    return frame.assign(**filled), not shapes.geom_type.isin(["Point", "MultiPoint"]).all()


def in_degrees(layer: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    if layer.crs is None or not (layer.crs.is_geographic or layer.crs.is_projected):
        raise SourceError(
            "the layer has no coordinate reference system (CRS). Put a shapefile's .prj file "
            "beside it, or export the layer again with its CRS."
        )
    # NAD83 and WGS84 differ by a meter or two. Equating them keeps results the same on every
    # machine, whichever datum grids it has, and keeps the vertices that neighbors share equal.
    if layer.crs.to_epsg() == 4269:
        layer = layer.set_crs(4326, allow_override=True)
    layer = layer.to_crs(4326)
    west, south, east, north = layer.total_bounds
    if max(abs(west), abs(east)) > 360 or max(abs(south), abs(north)) > 180:
        raise SourceError(
            "the coordinates are not degrees, and the layer does not state their true coordinate "
            "reference system (CRS). Export it again as EPSG:4326."
        )
    if west > 0 and north < -60:
        raise SourceError("latitude and longitude are swapped. Export it with longitude first.")
    return layer
