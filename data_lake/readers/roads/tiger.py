"""Roads from the Census Bureau's TIGER roads or edges."""

import numpy as np
import pandas as pd

from data_lake.readers.roads.classes import DEFAULT_SPEEDS_KMH, MOTORWAYS, RAMPS, WALKABLE

CLASS_COLUMNS = ("mtfcc", "roadmtfcc")

# TIGER marks a bridge or a tunnel only by the last word of its name: "Key Brg", not "Bridge St".
_BRIDGE_OR_TUNNEL = r"(?i)\S (?:brg|bridge|tunl|tunnel|opas|upas)(?: [NS]?[EW]?)?$"


def tiger_uses(layer: pd.DataFrame) -> pd.DataFrame:
    """The use of each line that is a road."""
    column = next(name for name in CLASS_COLUMNS if name in layer)
    if "roadflg" in layer:
        layer = layer[layer["roadflg"] == "Y"]
    road_class = layer[column].astype("str").fillna("").str.strip().str.upper()
    name = layer.reindex(columns=["fullname"])["fullname"].astype("str").str.strip()
    drive = road_class.isin(DEFAULT_SPEEDS_KMH)
    return pd.DataFrame(
        {
            "road_class": road_class,
            "walk": road_class.isin(WALKABLE),
            "drive_forward": drive,
            "drive_backward": drive,
            "posted_kmh": np.nan,
            "can_stop": ~(
                road_class.isin(MOTORWAYS | RAMPS) | name.str.contains(_BRIDGE_OR_TUNNEL)
            ),
            "name": name.where(name != ""),
        }
    )
