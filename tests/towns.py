"""Counties small enough to work out by hand, laid out in metres east and north."""

import csv
import json
import re

from pyproj import Proj

NO_PROGRAMS = (
    "programs = []\n"  # for the top of a file, where the default pilot would only add time
)
_PLANE = Proj(proj="aeqd", lon_0=-86.6, lat_0=32.5, ellps="WGS84")


def degrees(x, y):
    return [round(value, 7) for value in _PLANE(x, y, inverse=True)]


def write_csv(path, header, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])


def write_town(
    folder, fips, stores, orders=None, depots=None, roads=None, is_desert=True, households=40
):
    """Write a one-tract county's files, and give its section of the settings.

    Places are {name: (x, y)}; an order may add its totes and window. Roads are lists of points.
    """
    folder = folder / fips
    folder.mkdir(parents=True, exist_ok=True)
    geoid = f"{fips}020100"
    files = {"atlas": "atlas.csv", "retailers": "stores.csv", "tracts": "tracts.geojson"}
    # USDA's CSV drops the leading zero.
    write_csv(
        folder / "atlas.csv",
        ["CensusTract", "LILATracts_halfAnd10", "TractHUNV"],
        [[int(geoid), int(is_desert), households]],
    )
    write_csv(
        folder / "stores.csv",
        ["Record_ID", "Store_Name", "Longitude", "Latitude"],
        [[n, name, *degrees(*at)] for n, (name, at) in enumerate(stores.items(), 1)],
    )
    corners = [
        degrees(x * 8000, y * 8000) for x, y in [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]
    ]
    _write_layer(folder / "tracts.geojson", [("Polygon", [corners], {"GEOID": geoid})])
    if orders:
        files["orders"] = "orders.csv"
        write_csv(
            folder / "orders.csv",
            ["order_id", "longitude", "latitude", "totes", "window_start", "window_end"],
            [
                [id, *degrees(x, y), *[*more, "", "", ""][:3]]
                for id, (x, y, *more) in orders.items()
            ],
        )
    if depots:
        files["depots"] = "depots.csv"
        rows = [[name, *degrees(*at)] for name, at in depots.items()]
        write_csv(folder / "depots.csv", ["name", "longitude", "latitude"], rows)
    if roads:
        files["roads"] = "roads.geojson"
        lines = [("LineString", [degrees(*p) for p in road], {"MTFCC": "S1400"}) for road in roads]
        _write_layer(folder / "roads.geojson", lines)
    keys = {"fips": fips, "roads": "straight-line"}
    keys |= {kind: f"{fips}/{name}" for kind, name in files.items()}
    return section("counties", **keys)


def write_areas(path, areas):
    """A layer of rectangles, each given as ((west, south, east, north), properties)."""
    shapes = [
        ("Polygon", [[degrees(*at) for at in [(w, s), (e, s), (e, n), (w, n), (w, s)]]], properties)
        for (w, s, e, n), properties in areas
    ]
    _write_layer(path, shapes)
    return path


def write_ranges(path, blocks):
    """Address ranges. A block is (street, first, last, ZIP code, start, end), odd on its left."""
    shapes = []
    for street, first, last, code, *ends in blocks:
        even = [re.sub(r"\d+$", lambda n: str(int(n[0]) + 1), str(end)) for end in (first, last)]
        numbers = {"LFROMHN": str(first), "LTOHN": str(last), "RFROMHN": even[0], "RTOHN": even[1]}
        columns = {"FULLNAME": street, "ZIPL": code, "ZIPR": code, **numbers}
        shapes.append(("LineString", [degrees(*at) for at in ends], columns))
    _write_layer(path, shapes)
    return path


def meters(lon, lat):
    return _PLANE(lon, lat)


def section(table, **keys):
    return f"[[{table}]]\n" + "".join(f"{k} = {json.dumps(v)}\n" for k, v in keys.items())


def _write_layer(path, shapes):
    features = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": at}, "properties": properties}
        for kind, at, properties in shapes
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
