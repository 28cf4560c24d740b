"""Roads from an OpenStreetMap extract."""

import re
from array import array
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import osmium
import pandas as pd

from data_lake.errors import SourceError
from data_lake.readers.roads.classes import DEFAULT_SPEEDS_KMH, WALKABLE

_CLOSED = {"no", "private", "agricultural", "forestry", "emergency", "military", "psv", "bus"}
_INVITED = {"yes", "designated", "permissive"}
_KMH_PER_MPH = 1.609344

Use = tuple[str, bool, bool, bool, float]
USE_COLUMNS = ["road_class", "walk", "drive_forward", "drive_backward", "posted_kmh"]


def read_ways(path: Path) -> tuple[pd.DataFrame, np.ndarray, np.ndarray]:
    """Each way's use; its vertices, NaN where the extract lacks one; and each vertex's way."""
    uses, lengths, vertices = [], [], array("d")
    locations = osmium.NodeLocationsForWays(osmium.index.create_map("flex_mem"))
    locations.ignore_errors()
    ways = osmium.FileProcessor(path, osmium.osm.WAY)
    ways.with_filter(osmium.filter.KeyFilter("highway")).with_filter(locations)
    try:
        # Nodes get a pass of their own, because Overpass writes them after the ways.
        with osmium.io.Reader(path, osmium.osm.NODE) as nodes:
            osmium.apply(nodes, locations)
        for way in ways:
            assert isinstance(way, osmium.osm.Way)
            uses.append(way_use(dict(way.tags)))
            lengths.append(len(way.nodes))
            for node in way.nodes:
                at = node.location
                vertices.extend((at.lon, at.lat) if at.valid() else (np.nan, np.nan))
    except (RuntimeError, osmium.InvalidLocationError) as error:
        raise SourceError(
            f"the OpenStreetMap file is cut off or damaged ({error}). Download it again."
        ) from error
    return (
        pd.DataFrame(uses, columns=USE_COLUMNS),
        np.asarray(vertices).reshape(-1, 2),
        np.repeat(np.arange(len(uses)), lengths),
    )


def way_use(tags: Mapping[str, str]) -> Use:
    road_class = tags.get("highway", "")
    car_access = _first(tags, "motorcar", "motor_vehicle", "vehicle", "access")
    drive = road_class in DEFAULT_SPEEDS_KMH and car_access not in _CLOSED
    walk = road_class in WALKABLE and tags.get("motorroad") != "yes"
    walk &= _first(tags, "foot", "access") not in _CLOSED
    walk |= tags.get("foot") in _INVITED and road_class not in ("construction", "proposed")
    implied = road_class == "motorway" or tags.get("junction") in ("roundabout", "circular")
    oneway = tags.get("oneway", "yes" if implied else "no").lower()
    drive &= oneway != "reversible"  # its direction depends on the hour
    forward, backward = oneway != "-1", oneway not in ("yes", "1", "true")
    posted_kmh = _posted_kmh(tags.get("maxspeed", ""))
    return road_class, walk, drive and forward, drive and backward, posted_kmh


def _first(tags: Mapping[str, str], *keys: str) -> str | None:
    return next((tags[key] for key in keys if key in tags), None)


def _posted_kmh(maxspeed: str) -> float:
    """The lowest of the tag's numbers; NaN for words such as "signals"."""
    speeds = [float(number) for number in re.findall(r"\d+(?:\.\d+)?", maxspeed) if float(number)]
    unit = _KMH_PER_MPH if "mph" in maxspeed.lower() else 1
    return round(min(speeds) * unit, 1) if speeds else np.nan
