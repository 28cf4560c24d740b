"""The demo's blocks, wards and survey tables. All are made up to agree with its Atlas."""

from random import Random

import numpy as np
import pandas as pd
import shapely
from shapely import LineString, Point, Polygon

from data_lake.demo import town
from data_lake.geography.counties import DEMO_FIPS

WARDS = {
    "Ward 1 (West)": shapely.box(-6000, -4500, -1400, 4500),
    "Ward 2 (Downtown)": shapely.box(-1400, -4500, 150, 4500),
    "Ward 3 (Northeast)": shapely.box(150, -300, 6200, 4500),
    "Ward 4 (Southeast)": shapely.box(150, -4500, 6200, -300),
}
_PARKS = shapely.MultiPoint([(-900, 1450), (1250, -1150), (-800, -1500)]).buffer(170)
_OPEN_COUNTRY_SQ_M = 150_000
_METRO = "99990"


def figures() -> pd.DataFrame:
    """A row for each tract. Those far from a supermarket are the poorer ones."""
    random = np.random.default_rng(0)
    no_vehicle = np.array([district.households_no_vehicle for district in town.DISTRICTS])
    is_poor = np.array([district.supermarket_miles > 0 for district in town.DISTRICTS])
    count = len(is_poor)
    households = 400 + no_vehicle * 2.5
    population = households * random.uniform(2.2, 2.7, count)
    poor = population * (random.uniform(0.05, 0.13, count) + 0.19 * is_poor)
    columns = {
        "households_no_vehicle": no_vehicle,
        "households": households,
        "population": population,
        "poor": poor,
        "median_family_income_usd": random.uniform(74_000, 98_000, count) - 38_000 * is_poor,
        "snap_households": poor * 0.35,
        "children": population * random.uniform(0.18, 0.28, count),
        "seniors": population * random.uniform(0.11, 0.21, count),
    }
    return pd.DataFrame(columns).round().astype(int)


def blocks(
    geoids: list[str], tracts: list[Polygon], streets: list[LineString]
) -> tuple[pd.DataFrame, list[Polygon]]:
    """The land between the streets, with the Bureau's columns. Parks and the shore are empty."""
    random = Random(0)
    network = shapely.STRtree(streets)
    tables, shapes = [], []
    for geoid, tract, district, figure in zip(
        geoids, tracts, town.DISTRICTS, figures().itertuples(), strict=True
    ):
        edges = shapely.union_all([tract.boundary, *network.geometries[network.query(tract)]])
        faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(edges)))
        inside = shapely.contains(tract, shapely.point_on_surface(faces))
        faces = faces[inside & (shapely.area(shapely.buffer(faces, -4)) > 0)]
        faces = sorted(faces, key=lambda face: face.bounds)
        weights = np.array([_density(face, district) * random.uniform(0.4, 1.6) for face in faces])
        share = weights / weights.sum()
        table = {
            "GEOID20": [f"{geoid}{1000 + number}" for number in range(len(faces))],
            "UR20": "U" if district.is_urban else "R",
            "HOUSING20": (share * figure.households * 1.08).round().astype(int),
            "POP20": (share * figure.population).round().astype(int),
        }
        tables.append(pd.DataFrame(table))
        shapes += faces
    return pd.concat(tables, ignore_index=True), shapes


def summary_files(geoids: list[str]) -> dict[str, str]:
    """The text of an ACS summary file, by table."""
    tracts = figures().set_axis([f"1400000US{geoid}" for geoid in geoids])
    renters = tracts["households_no_vehicle"] * 3 // 4
    tables = {
        "B25044": {
            1: tracts["households"],
            3: tracts["households_no_vehicle"] - renters,
            10: renters,
        },
        "B17001": {1: tracts["population"], 2: tracts["poor"]},
        "B22003": {1: tracts["households"], 2: tracts["snap_households"]},
        "B01003": {1: tracts["population"]},
        "B09001": {1: tracts["children"]},
        "B09020": {1: tracts["seniors"]},
    }
    medians = tracts["median_family_income_usd"].copy()
    medians.iloc[-1] = -666666666  # too few families for an estimate
    medians[f"0400000US{DEMO_FIPS[:2]}"] = 82_000
    medians[f"310M700US{_METRO}"] = medians[f"313M700US{_METRO}{DEMO_FIPS}"] = 85_000
    tables["B19113"] = {1: medians}
    return {name: _summary_file(name, lines) for name, lines in tables.items()}


def _summary_file(table: str, lines: dict[int, pd.Series]) -> str:
    columns = {}
    for line, estimates in lines.items():
        columns[f"{table}_E{line:03}"] = estimates
        columns[f"{table}_M{line:03}"] = (estimates // 8 + 12).where(estimates >= 0, -222222222)
    return pd.DataFrame(columns).to_csv(sep="|", index_label="GEO_ID", lineterminator="\n")


def _density(face: Polygon, district: town.District) -> float:
    """In proportion to the homes on a block, which thin out from the district's center."""
    if not district.block_m:
        return face.area
    if face.area > _OPEN_COUNTRY_SQ_M or _PARKS.contains(face.centroid) or town.is_shore(face):
        return 0
    return face.area / (600 + face.distance(Point(district.x_m, district.y_m)))
