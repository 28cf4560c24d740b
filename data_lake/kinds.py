"""The registry: every kind of source, declared once.

A kind's key in the settings, its entry in the docs and its label in the report come from here.
"""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Kind:
    name: str  # also its key in a [[counties]] section
    label: str
    description: str
    unset: str  # what is used when the key is left out
    example: str
    # As "module:function". It is imported on first use, since the map libraries load slowly.
    reader: str
    # The reader's keyword arguments, and the county key that gives each.
    # `columns` has an entry for each kind, and a reader gets its own.
    options: dict[str, str] = field(default_factory=dict)
    takes_list: bool = False
    has_shapes: bool = False
    # A user's own list may halve overnight, so a download of it is never held back.
    is_users_own: bool = False
    # For a file too large to read whole: the "module:function" that checks and counts its rows.
    counter: str | None = None


_KINDS = [
    Kind(
        "atlas",
        "Food deserts",
        "USDA's Food Access Research Atlas.",
        "downloaded",
        "atlas.csv",
        "data_lake.readers.atlas:read_atlas",
    ),
    Kind(
        "retailers",
        "Stores",
        "USDA's list of SNAP retailers.",
        "downloaded",
        "snap.csv",
        "data_lake.readers.retailers:read_retailers",
        options={"as_of": "retailers_as_of", "columns": "columns"},
        takes_list=True,
    ),
    Kind(
        "tracts",
        "Tract shapes",
        "Boundaries of the census tracts that the Atlas or the ACS tables use.",
        "downloaded",
        "tracts.zip",
        "data_lake.readers.tracts:read_tracts",
        has_shapes=True,
    ),
    Kind(
        "roads",
        "Roads",
        'TIGER or OpenStreetMap roads, or `"straight-line"`.',
        "downloaded",
        "roads.zip",
        "data_lake.readers.roads.pieces:read_roads",
        takes_list=True,
    ),
    Kind(
        "blocks",
        "Census blocks",
        "Census blocks of 2010 or 2020, by which the homes are placed.",
        'downloaded, if any other source is or for `"current"` deserts',
        "blocks.zip",
        "data_lake.readers.blocks:read_blocks",
        options={"county_fips": "fips"},
        has_shapes=True,
        counter="data_lake.readers.blocks:count_blocks",
    ),
    Kind(
        "acs",
        "Survey figures",
        "Tables of the American Community Survey (ACS), by tract.",
        'downloaded for `"current"` deserts',
        "acs.csv",
        "data_lake.readers.acs:read_acs",
        options={"state_fips": "state_fips"},
        takes_list=True,
    ),
    Kind(
        "districts",
        "Districts",
        "Your wards or neighborhoods, as polygons, to sum the results by.",
        "none",
        "wards.geojson",
        "data_lake.readers.districts:read_districts",
        options={"name_column": "district_name"},
        has_shapes=True,
        is_users_own=True,
    ),
    Kind(
        "extra_supermarkets",
        "Extra supermarkets",
        "Supermarkets that USDA's list lacks, or that may open: a name, and a point or address.",
        "none",
        "supermarkets.csv",
        "data_lake.readers.supermarkets:read_extra_supermarkets",
        options={"columns": "columns"},
        is_users_own=True,
    ),
    Kind(
        "depots",
        "Depots",
        "Your own depots: a name, and a point or address.",
        "large grocers",
        "depots.csv",
        "data_lake.readers.places:read_depots",
        options={"columns": "columns"},
        is_users_own=True,
    ),
    Kind(
        "orders",
        "Orders",
        "Your own orders or roster: an id or name, and a point or address. Not for a state.",
        "simulated",
        "orders.csv",
        "data_lake.readers.orders:read_orders",
        options={"day_start": "day_start", "columns": "columns"},
        is_users_own=True,
    ),
    Kind(
        "sites",
        "Extra sites",
        "More pickup sites, such as libraries: a name, and a point or address. Not for a state.",
        "none",
        "sites.csv",
        "data_lake.readers.places:read_sites",
        options={"columns": "columns"},
        is_users_own=True,
    ),
    Kind(
        "address_ranges",
        "Address ranges",
        "TIGER address ranges or edges, to place your own files' rows that have no coordinates.",
        "downloaded if a row needs them",
        "addrfeat.zip",
        "data_lake.readers.address_ranges:read_address_ranges",
        takes_list=True,
        has_shapes=True,
    ),
]
KINDS = {kind.name: kind for kind in _KINDS}
# The user's lists of places, in which a street address may stand for a point.
PLACE_KINDS = ("depots", "extra_supermarkets", "orders", "sites")
