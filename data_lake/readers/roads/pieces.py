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
from data_lake.geography.spatial import METERS_PER_MILE
from data_lake.readers.records import Parsed, no_reasons, rejected_rows
from data_lake.readers.roads import classes, osm, tiger
from data_lake.readers.roads.fragments import ENDS, length_km, refuse_fragments
from data_lake.readers.roads.osm_layers import is_osm_layer, osm_uses

_USERS = ["walk", "drive_forward", "drive_backward"]
_WARNING_SHARE = 0.01  # of the roads' length; every large extract has a few mistyped classes


def read_roads(path: Path) -> Parsed:
    """Private roads are kept, closed to all: they show what lies on the same land."""
    notices: list[str] = []
    with unpacked(path) as members:
        extracts = [file for file in members.values() if file.suffix in OSM]
        if len(extracts) > 1:
            raise SourceError("the zip holds several extracts. Unzip it, and list them in `roads`.")
        if extracts:
            edition, lines = "OpenStreetMap", osm.read_ways(extracts[0])
        else:
            # Geofabrik's zip has a shapefile for every theme, and only the roads have `oneway`.
            members = {n: file for n, file in members.items() if "osm_roads" in n} or members
            layer = read_layer(members, "LineString", (*tiger.CLASS_COLUMNS, "highway", "oneway"))
            edition, uses, notices = _layer_uses(layer)
            shapes = layer.geometry[uses.index].to_numpy()
            parts, line = shapely.get_parts(shapes, return_index=True)
            lines = (uses.iloc[line], *shapely.get_coordinates(parts, return_index=True))
    pieces = _pieces(*lines)
    is_open = pieces[_USERS].any(axis=1)
    unknown = pieces[~is_open & ~pieces["road_class"].isin(classes.KNOWN)]
    if not is_open.any():
        cause = f" Its classes are unknown: {_commonest(unknown)}." if len(unknown) else ""
        raise SourceError(
            f"the file holds no road to walk or drive.{cause} Check that it is the right one."
        )
    is_road = pieces["road_class"].isin(classes.WALKABLE | classes.PRIVATE)
    rows = _without_duplicates(pieces[is_open | is_road])
    refuse_fragments(rows[rows[_USERS].any(axis=1)])
    if len(unknown):
        notices.append(_unknown_notice(unknown, pieces[is_open]))
    nothing = rows.head(0)
    rejected = rejected_rows(nothing["road_class"], no_reasons(nothing), {})
    return Parsed(rows, rejected, edition, tuple(notices))


def with_speeds(rows: pd.DataFrame, overrides: Mapping[str, float]) -> pd.DataFrame:
    """The pieces as `Roads` takes them, for any `traffic`. A speed is 0 where vans are barred.

    The user's figure for the class comes first, then the posted limit, then the class's default.
    """
    road_class, posted_kmh = rows["road_class"], rows["posted_kmh"].astype("float64")
    users_kmh = road_class.map(dict(overrides)).astype("float64")
    kmh = users_kmh.fillna(posted_kmh * classes.SHARE_OF_LIMIT)
    kmh = kmh.fillna(road_class.map(classes.DEFAULT_SPEEDS_KMH))
    cruise_kmh = users_kmh.fillna(posted_kmh).fillna(road_class.map(classes.CRUISE_KMH))
    is_driven = rows["drive_forward"] | rows["drive_backward"]
    return rows[[*ENDS, "walk"]].assign(
        forward_kmh=kmh.where(rows["drive_forward"], 0.0),
        backward_kmh=kmh.where(rows["drive_backward"], 0.0),
        cruise_kmh=cruise_kmh.where(is_driven, 0.0),
        role=road_class.map(classes.ROLES).astype("str").fillna("street").where(is_driven, "minor"),
        can_stop=rows["can_stop"],
        name=rows["name"],
    )


def _layer_uses(layer: pd.DataFrame) -> tuple[str, pd.DataFrame, list[str]]:
    if any(name in layer for name in tiger.CLASS_COLUMNS):
        return "TIGER edges" if "roadflg" in layer else "TIGER roads", tiger.tiger_uses(layer), []
    if is_osm_layer(layer):
        return "OpenStreetMap", *osm_uses(layer)
    raise SourceError(
        "the layer has no MTFCC, highway or fclass column, so a freeway cannot be told from a "
        "street. Give the Census Bureau's TIGER roads or an OpenStreetMap extract."
    )


def _pieces(uses: pd.DataFrame, vertices: np.ndarray, line: np.ndarray) -> pd.DataFrame:
    """Pieces, each running from its lesser end, so that duplicates look alike."""
    vertices = vertices.round(7)
    start, end = vertices[:-1], vertices[1:]
    keep = line[:-1] == line[1:]
    keep &= (start != end).any(axis=1) & np.isfinite(start + end).all(axis=1)
    start, end = start[keep], end[keep]
    pieces = uses.astype({"name": "str"}).iloc[line[1:][keep]].reset_index(drop=True)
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
    kmh = pieces["road_class"].map(classes.DEFAULT_SPEEDS_KMH).astype("float64").where(drivable)
    pieces = pieces.assign(slowness=-kmh).sort_values([*ENDS, "slowness", "road_class", "name"])
    merge = {"road_class": "first", **dict.fromkeys(_USERS, "max")}
    merge |= {"posted_kmh": "min", "can_stop": "min", "name": "first"}
    return pieces.groupby(ENDS, as_index=False, sort=False).agg(merge)


def _unknown_notice(unknown: pd.DataFrame, kept: pd.DataFrame) -> str:
    lost_km, kept_km = (length_km(rows.drop_duplicates(ENDS)).sum() for rows in (unknown, kept))
    share = lost_km / (lost_km + kept_km)
    miles = lost_km * 1000 / METERS_PER_MILE
    length = f"{miles:,.2f} miles" if miles >= 0.1 else f"{miles * 5280:.0f} feet"
    what = f"left out because its class is unknown: {_commonest(unknown)}."
    if share < _WARNING_SHARE:
        return f"{length} of road was {what}"
    return f"Warning: {length} of road, {share:.0%} of the whole, was {what}"


def _commonest(pieces: pd.DataFrame) -> str:
    """The classes, longest first."""
    km = pieces.assign(km=length_km(pieces)).groupby("road_class")["km"].sum()
    names = [f'"{name}"' if name else "(blank)" for name in km.nlargest(5).index]
    return ", ".join(names) + (" and others" if len(km) > len(names) else "")
