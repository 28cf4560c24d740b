"""Who may use each class of road, and how fast a van drives on it."""

# Traffic and junctions keep a van below a posted limit. The share is the one in OSRM's car profile.
SHARE_OF_LIMIT = 0.8

_TIGER_KMH = {
    "S1100": 80.0,  # limited access
    "S1200": 50.0,  # secondary
    "S1400": 35.0,  # local
    "S1630": 50.0,  # ramp
    "S1640": 35.0,  # service drive
    "S1730": 15.0,  # alley
    "S1780": 15.0,  # parking lot
}
# OSRM's car profile. These are travel speeds already, so SHARE_OF_LIMIT does not apply.
_OSM_KMH = {
    "motorway": 90.0,
    "motorway_link": 45.0,
    "trunk": 85.0,
    "trunk_link": 40.0,
    "primary": 65.0,
    "primary_link": 30.0,
    "secondary": 55.0,
    "secondary_link": 25.0,
    "tertiary": 40.0,
    "tertiary_link": 20.0,
    "unclassified": 25.0,
    "residential": 25.0,
    "road": 25.0,
    "living_street": 10.0,
    "service": 15.0,
}
DEFAULT_SPEEDS_KMH = _TIGER_KMH | _OSM_KMH
# Speeds between junctions, for when delays are counted apart. Other classes keep their speed.
CRUISE_KMH = DEFAULT_SPEEDS_KMH | {
    **{"S1100": 90.0, "S1200": 70.0, "S1400": 50.0, "S1640": 50.0},
    **{"primary": 70.0, "secondary": 60.0, "tertiary": 50.0, "unclassified": 50.0},
    **{"residential": 40.0, "road": 40.0},
}

MOTORWAYS = frozenset({"S1100", "motorway"})
RAMPS = frozenset({"S1630", *(name for name in _OSM_KMH if name.endswith("_link"))})
TRUNKS = frozenset({"trunk", "trunk_link"})

# What a road does at a junction; any other class is a "street". A slip lane is minor, because
# the crossing that it bypasses is counted already.
ROLES = {
    **dict.fromkeys(RAMPS | {"S1730", "S1780", "service"}, "minor"),
    **dict.fromkeys(["S1630", "motorway_link", "trunk_link"], "ramp"),
    **dict.fromkeys(MOTORWAYS, "motorway"),
}

_DRIVE_ONLY = MOTORWAYS | TRUNKS | {"S1630", "motorway_link"}
_WALK_ONLY = {
    *("S1500", "S1710", "S1720", "S1820"),
    *("footway", "path", "pedestrian", "steps", "cycleway", "track"),
}
WALKABLE = frozenset(DEFAULT_SPEEDS_KMH.keys() - _DRIVE_ONLY | _WALK_ONLY)
PRIVATE = frozenset({"S1740", "S1750"})

NOT_BUILT = frozenset({"construction", "proposed", "planned", "abandoned", "razed", "no"})
_FOR_OTHERS = {
    *("S1810", "S1830", "bridleway", "busway", "bus_guideway", "bus_stop", "platform", "raceway"),
    *("corridor", "elevator", "escape", "emergency_bay", "rest_area", "services", "via_ferrata"),
}
KNOWN = WALKABLE | _DRIVE_ONLY | PRIVATE | NOT_BUILT | _FOR_OTHERS | {"disused"}
