"""OpenStreetMap roads as OSMnx, GDAL, QGIS and Geofabrik save them in a map layer."""

import json
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from data_lake.formats.headers import header_key
from data_lake.readers.roads.classes import DEFAULT_SPEEDS_KMH
from data_lake.readers.roads.tags import KEYS, Use, is_closed, way_use

Tags = dict[str, list[str]]  # a line that was merged from several ways has the values of them all

# A shapefile cuts a column's name to 10 characters, and its text to 254.
_KEY_OF_COLUMN = {header_key(name): key for key in KEYS for name in (key[:10], key)}
_SHAPEFILE_TEXT_BYTES = 254
_PACKED_COLUMNS = ("othertags", "alltags")
_PACKED_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*)"')
_YES_OR_NO = {
    **dict.fromkeys(["true", "t", "1", "1.0"], "yes"),
    **dict.fromkeys(["false", "f", "0", "0.0"], "no"),
    "-1.0": "-1",
}
_GEOFABRIK_ONEWAY = {"B": "no", "F": "yes", "T": "-1"}
_REMEDY = "The OpenStreetMap extract itself (.osm.pbf) loses nothing."


def osm_uses(layer: pd.DataFrame) -> tuple[pd.DataFrame, list[str]]:
    """The use of each line that is a road, and notices of what the layer has lost."""
    notices = list(_missing_tags(layer))
    if "highway" not in layer and "fclass" in layer:
        layer = _from_geofabrik(layer)
    columns = [name for name in layer if name in (*_KEY_OF_COLUMN, *_PACKED_COLUMNS, "osmid")]
    # GDAL puts streams, railways and fences in the same layer.
    has_other_lines = any(name in layer for name in (*_PACKED_COLUMNS, "waterway", "railway"))
    uses, blurred = {}, 0
    for line, row in zip(layer.index, layer[columns].to_dict("records"), strict=True):
        tags = _tags(row)
        if "highway" in tags or not has_other_lines:
            is_merged = len(_values(row.get("osmid"))) > 1
            uses[line] = _strictest_use(tags, is_merged)
            blurred += is_merged and _is_blurred(tags)
    if blurred:
        notices.append(
            f"OSMnx merged unlike roads into {blurred:,} of the lines. Each takes the slowest "
            "class and strictest access of its parts, and a bridge or tunnel within it is taken "
            "for ordinary road. Save the graph with simplify=False to keep them apart."
        )
    return pd.DataFrame(uses.values(), list(uses), list(Use._fields)), notices


def is_osm_layer(layer: pd.DataFrame) -> bool:
    return any(name in layer for name in ("highway", "fclass", "alltags"))


def _missing_tags(layer: pd.DataFrame) -> Iterator[str]:
    if packed := next((name for name in _PACKED_COLUMNS if name in layer), None):
        sizes = layer[packed].dropna().map(lambda text: len(str(text).encode()))
        if sizes.max() == _SHAPEFILE_TEXT_BYTES:
            yield (
                f"Warning: the tags of {(sizes == _SHAPEFILE_TEXT_BYTES).sum():,} of the lines "
                f"were cut short, as a shapefile does, and may have lost a road's rules. {_REMEDY}"
            )
        return
    effects = {
        "oneway": "one-way streets are taken as two-way",
        "access": "private roads are taken as open",
        "maxspeed": "speeds go by class alone",
        "bridge": "bridges are taken for ordinary road",
        "tunnel": "tunnels are taken for ordinary road",
    }
    # OSMnx writes a column only where some road has that tag.
    if "osmid" in layer and "highway" in layer and "u" in layer:
        if "foot" not in layer:
            yield (
                "OSMnx leaves out the foot, sidewalk and motor_vehicle tags by default, so who "
                f"may use a road goes by its class and its access tag alone. {_REMEDY}"
            )
    elif lost := [key for key in effects if key not in layer]:
        yield (
            f"Warning: the layer has no {' or '.join(lost)} column, so "
            f"{', and '.join(effects[key] for key in lost)}. {_REMEDY}"
        )


def _from_geofabrik(layer: pd.DataFrame) -> pd.DataFrame:
    highway = layer["fclass"].astype("str").str.replace(r"^track_grade\d$", "track", regex=True)
    layer = layer.assign(highway=highway)
    return layer.replace({"oneway": _GEOFABRIK_ONEWAY})


def _tags(row: dict[Any, Any]) -> Tags:
    tags: Tags = {}
    for column in _PACKED_COLUMNS:
        packed = row.get(column)
        packed = json.dumps(packed, ensure_ascii=False) if isinstance(packed, dict) else str(packed)
        for key, value in _PACKED_TAG.findall(packed):
            if key in KEYS:
                tags[key] = [re.sub(r"\\(.)", r"\1", value)]
    for column, cell in row.items():
        if column in _KEY_OF_COLUMN and (values := _values(cell)):
            tags[_KEY_OF_COLUMN[column]] = values
    for key in tags.keys() & {"oneway", "bridge", "tunnel", "motorroad"}:
        tags[key] = [_YES_OR_NO.get(value.lower(), value) for value in tags[key]]
    return tags


def _values(cell: Any) -> list[str]:
    """A cell's values. A list may have been saved as ['a', 'b'], [1, 2] or, by GDAL, (2:a,b)."""
    if isinstance(cell, list | np.ndarray):
        return [str(value) for value in cell]
    text = "" if pd.isna(cell) else str(cell).strip()
    if listed := re.fullmatch(r"\[(.*)\]|\(\d+:(.*)\)", text):
        items = re.findall(r"""'([^']*)'|"([^"]*)"|([^\s,][^,]*)""", listed[1] or listed[2] or "")
        return ["".join(item).strip() for item in items]
    return [text] if text else []


def _strictest_use(tags: Tags, is_merged: bool) -> Use:
    """A trip along a merged line passes through all its parts, so each must allow it."""
    # OSMnx lists values in no fixed order.
    one = {key: min(values, key=lambda v: (not is_closed(v), v)) for key, values in tags.items()}
    one["maxspeed"] = ";".join(tags.get("maxspeed", []))
    if "oneway" in tags:
        one["oneway"] = max(tags["oneway"], key=lambda value: value != "no")
    for key in tags.keys() & {"bridge", "tunnel"}:
        # A short bridge must not bar the miles of street that it was merged with.
        one[key] = "no" if is_merged else max(tags[key], key=lambda value: value != "no")
    parts = [way_use(one | {"highway": name}) for name in tags.get("highway", [""])]
    slowest = min(parts, key=lambda p: (DEFAULT_SPEEDS_KMH.get(p.road_class, 0), p.road_class))
    return slowest._replace(
        walk=all(part.walk for part in parts), can_stop=all(part.can_stop for part in parts)
    )


def _is_blurred(tags: Tags) -> bool:
    has_several = any(len(values) > 1 for key, values in tags.items() if key != "name")
    return has_several or bool(tags.keys() & {"bridge", "tunnel", "access"})
