"""Roads as straight pieces, from TIGER or OpenStreetMap. Pieces join where their ends are equal."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import shapely

from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.formats.detect import OSM
from data_lake.formats.layers import read_layer
from data_lake.readers.records import Parsed, no_reasons, rejected_rows
from data_lake.readers.roads import osm
from data_lake.readers.roads.classes import DEFAULT_SPEEDS_KMH, SHARE_OF_LIMIT, WALKABLE
from data_lake.readers.roads.fragments import ENDS, refuse_fragments

_OSM_TAGS = ("highway", "oneway", "maxspeed", "junction", "access", "foot", "motorcar", "vehicle")


def read_roads(path: Path) -> Parsed:
    with unpacked(path) as members:
        extracts = [file for file in members.values() if file.suffix in OSM]
        if len(extracts) > 1:
            raise SourceError("the zip holds several extracts. Unzip it, and list them in `roads`.")
        if extracts:
            edition, lines = "OpenStreetMap", osm.read_ways(extracts[0])
        else:
            layer = read_layer(members, "LineString", ("MTFCC", "ROAD_MTFCC", "highway"))
            edition, uses = _layer_uses(layer)
            parts, line = shapely.get_parts(layer.geometry.to_numpy(), return_index=True)
            lines = (uses.iloc[line], *shapely.get_coordinates(parts, return_index=True))
    rows = _without_duplicates(_pieces(*lines))
    if rows.empty:
        raise SourceError(
            "the file holds no road to walk or drive. Check that it is the right one."
        )
    refuse_fragments(rows)
    nothing = rows.head(0)
    return Parsed(rows, rejected_rows(nothing["road_class"], no_reasons(nothing), {}), edition)


def with_speeds(rows: pd.DataFrame, overrides: Mapping[str, float]) -> pd.DataFrame:
    """Each piece's speed both ways, 0 where it cannot be driven.

    The user's figure for the class comes first, then the posted limit, then the class's default.
    """
    kmh = (
        rows["road_class"]
        .map(dict(overrides))
        .astype("float64")
        .fillna(rows["posted_kmh"].astype("float64") * SHARE_OF_LIMIT)
        .fillna(rows["road_class"].map(DEFAULT_SPEEDS_KMH))
    )
    return rows[[*ENDS, "walk"]].assign(
        forward_kmh=kmh.where(rows["drive_forward"], 0.0),
        backward_kmh=kmh.where(rows["drive_backward"], 0.0),
    )


def _layer_uses(layer: pd.DataFrame) -> tuple[str, pd.DataFrame]:
    if column := next((name for name in ("mtfcc", "roadmtfcc") if name in layer), None):
        road_class = layer[column].astype("str").str.strip().str.upper()
        is_edges = "roadflg" in layer
        if is_edges:
            road_class = road_class.where(layer["roadflg"] == "Y")
        drive = road_class.isin(DEFAULT_SPEEDS_KMH)
        values = [road_class, road_class.isin(WALKABLE), drive, drive, np.nan]
        uses = pd.DataFrame(dict(zip(osm.USE_COLUMNS, values, strict=True)))
        return "TIGER edges" if is_edges else "TIGER roads", uses
    if "highway" in layer:
        tags = layer.rename(columns={"motorvehicle": "motor_vehicle"})
        tags = tags.filter([*_OSM_TAGS, "motor_vehicle", "motorroad"]).astype("str")
        ways = [{k: v for k, v in way.items() if pd.notna(v)} for way in tags.to_dict("records")]
        return "OpenStreetMap", pd.DataFrame(map(osm.way_use, ways), columns=osm.USE_COLUMNS)
    raise SourceError(
        "the layer has no MTFCC or highway column, so a motorway cannot be told from a street. "
        "Give the Census Bureau's TIGER roads or an OpenStreetMap extract."
    )


def _pieces(uses: pd.DataFrame, vertices: np.ndarray, line: np.ndarray) -> pd.DataFrame:
    """Usable pieces, each running from its lesser end, so that duplicates look alike."""
    vertices = vertices.round(7)
    start, end = vertices[:-1], vertices[1:]
    usable = uses[["walk", "drive_forward", "drive_backward"]].any(axis=1).to_numpy()
    keep = (line[:-1] == line[1:]) & usable[line[1:]]
    keep &= (start != end).any(axis=1) & np.isfinite(start + end).all(axis=1)
    start, end = start[keep], end[keep]
    pieces = uses.iloc[line[1:][keep]].reset_index(drop=True)
    flip = np.where(start[:, 0] == end[:, 0], start[:, 1] > end[:, 1], start[:, 0] > end[:, 0])
    ends = np.where(flip[:, None], np.hstack([end, start]), np.hstack([start, end]))
    pieces = pieces.assign(
        drive_forward=np.where(flip, pieces["drive_backward"], pieces["drive_forward"]),
        drive_backward=np.where(flip, pieces["drive_forward"], pieces["drive_backward"]),
    )
    return pd.DataFrame(ends, columns=ENDS).join(pieces)


def _without_duplicates(pieces: pd.DataFrame) -> pd.DataFrame:
    """Lines that overlap become one piece, of the fastest class and open to all their users."""
    drivable = pieces["drive_forward"] | pieces["drive_backward"]
    slowness = -pieces["road_class"].map(DEFAULT_SPEEDS_KMH).astype("float64").where(drivable)
    pieces = pieces.assign(slowness=slowness).sort_values([*ENDS, "slowness", "road_class"])
    merge = dict(zip(osm.USE_COLUMNS, ["first", "max", "max", "max", "min"], strict=True))
    return pieces.groupby(ENDS, as_index=False, sort=False).agg(merge)
