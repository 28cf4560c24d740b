"""Who may use each class of road, and how fast a van drives on it."""

# Traffic and junctions keep a van below the limit. This share is the one in OSRM's car profile.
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
_OSM_LIMIT_KMH = {
    "motorway": 90,
    "motorway_link": 45,
    "trunk": 85,
    "trunk_link": 40,
    "primary": 65,
    "primary_link": 30,
    "secondary": 55,
    "secondary_link": 25,
    "tertiary": 40,
    "tertiary_link": 20,
    "unclassified": 25,
    "residential": 25,
    "road": 25,
    "living_street": 10,
    "service": 15,
}

DEFAULT_SPEEDS_KMH: dict[str, float] = _TIGER_KMH | {
    road_class: round(kmh * SHARE_OF_LIMIT, 1) for road_class, kmh in _OSM_LIMIT_KMH.items()
}

_DRIVE_ONLY = {"S1100", "S1630", "motorway", "motorway_link"}
_WALK_ONLY = {"S1500", "S1710", "S1720", "S1820"} | {
    "footway",
    "path",
    "pedestrian",
    "steps",
    "cycleway",
    "track",
}
WALKABLE = frozenset(DEFAULT_SPEEDS_KMH.keys() - _DRIVE_ONLY | _WALK_ONLY)
