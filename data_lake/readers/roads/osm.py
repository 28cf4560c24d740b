"""Roads from an OpenStreetMap extract."""

from array import array
from pathlib import Path

import numpy as np
import osmium
import pandas as pd

from data_lake.errors import SourceError
from data_lake.readers.roads.tags import Use, way_use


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
        pd.DataFrame(uses, columns=list(Use._fields)),
        np.asarray(vertices).reshape(-1, 2),
        np.repeat(np.arange(len(uses)), lengths),
    )
