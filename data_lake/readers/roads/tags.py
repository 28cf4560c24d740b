"""What an OpenStreetMap way's tags say about its use."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from data_lake.readers.roads import classes

_CLOSED = {"no", "private", "agricultural", "forestry", "emergency", "military", "psv", "bus"}
_INVITED = {"yes", "designated", "permissive"}
_SIDEWALK_KEYS = ("sidewalk", "sidewalk:both", "sidewalk:left", "sidewalk:right")
_KMH_PER_MPH = 1.609344

KEYS = (
    *("highway", "name", "oneway", "junction", "maxspeed", "bridge", "tunnel", "motorroad"),
    *("access", "foot", "vehicle", "motor_vehicle", "motorcar", "service", *_SIDEWALK_KEYS),
)


class Use(NamedTuple):
    road_class: str
    walk: bool
    drive_forward: bool
    drive_backward: bool
    posted_kmh: float
    can_stop: bool  # whether a home or a store may be served from it
    name: str | None


def way_use(tags: Mapping[str, str]) -> Use:
    road_class = tags.get("highway", "")
    is_motorroad = tags.get("motorroad") == "yes"

    drive = road_class in classes.DEFAULT_SPEEDS_KMH and tags.get("service") != "emergency_access"
    drive &= not is_closed(_first(tags, "motorcar", "motor_vehicle", "vehicle", "access"))
    implied = road_class == "motorway" or tags.get("junction") in ("roundabout", "circular")
    oneway = tags.get("oneway", "yes" if implied else "no").lower()
    drive &= oneway != "reversible"  # its direction depends on the hour
    forward, backward = oneway != "-1", oneway not in ("yes", "1", "true")

    has_sidewalk = any(tags.get(key) in ("yes", "both", "left", "right") for key in _SIDEWALK_KEYS)
    walk = road_class in classes.WALKABLE or (road_class in classes.TRUNKS and has_sidewalk)
    walk &= not (is_motorroad or is_closed(_first(tags, "foot", "access")))
    walk &= tags.get("foot") != "use_sidepath"
    walk |= tags.get("foot") in _INVITED and road_class not in classes.NOT_BUILT

    is_through_road = is_motorroad or road_class in classes.MOTORWAYS or road_class in classes.RAMPS
    is_on_the_ground = tags.get("bridge", "no") == tags.get("tunnel", "no") == "no"
    return Use(
        road_class,
        walk,
        drive and forward,
        drive and backward,
        _posted_kmh(tags.get("maxspeed", "")),
        is_on_the_ground and not is_through_road,
        tags.get("name"),
    )


def is_closed(access: str) -> bool:
    """A value may name several kinds of user, as in "agricultural;forestry"."""
    return all(users.strip() in _CLOSED for users in access.split(";"))


def _first(tags: Mapping[str, str], *keys: str) -> str:
    return next((tags[key] for key in keys if key in tags), "")


def _posted_kmh(maxspeed: str) -> float:
    """The lowest of the tag's numbers; NaN for words such as "signals"."""
    speeds = [float(number) for number in re.findall(r"\d+(?:\.\d+)?", maxspeed) if float(number)]
    unit = _KMH_PER_MPH if "mph" in maxspeed.lower() else 1
    return round(min(speeds) * unit, 1) if speeds else math.nan
