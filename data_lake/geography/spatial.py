"""Geometric facts as plain tables, for SQL to decide on. Points are rows with `lon` and `lat`."""

import math
from collections.abc import Sequence

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import Geod, Proj

Bounds = tuple[float, float, float, float]  # west, south, east, north

_EARTH = Geod(ellps="WGS84")
METERS_PER_DEGREE = 110_500  # of latitude, at its shortest
METERS_PER_MILE = 1609.344
SQ_M_PER_SQ_MILE = METERS_PER_MILE**2
_MAP_TOLERANCE_DEGREES = 0.00005


def widened(bounds: Sequence[float], margin_m: float) -> Bounds:
    west, south, east, north = map(float, bounds)
    lat_margin = margin_m / METERS_PER_DEGREE
    lon_margin = lat_margin / math.cos(math.radians(min(max(-south, north) + lat_margin, 85)))
    return (
        max(west - lon_margin, -180),
        south - lat_margin,
        min(east + lon_margin, 180),
        north + lat_margin,
    )


def within(points: pd.DataFrame, bounds: Bounds, prefix: str = "") -> pd.Series:
    west, south, east, north = bounds
    return points[f"{prefix}lon"].between(west, east) & points[f"{prefix}lat"].between(south, north)


def tract_facts(shapes: gpd.GeoDataFrame) -> pd.DataFrame:
    polygons = shapes.geometry.to_numpy()
    middles = shapely.point_on_surface(polygons)
    return pd.DataFrame(
        {
            "tract_geoid": shapes["tract_geoid"].to_numpy(),
            "lon": shapely.get_x(middles).round(7),
            "lat": shapely.get_y(middles).round(7),
            "area_sq_miles": shapely.area(_in_meters(polygons, shapes)) / SQ_M_PER_SQ_MILE,
            "geojson": map_geojson(polygons),
        }
    )


def outline_geojson(shapes: gpd.GeoDataFrame) -> str:
    return map_geojson(np.array([shapes.union_all()]), 10 * _MAP_TOLERANCE_DEGREES)[0]


def map_geojson(geometries: np.ndarray, tolerance: float = _MAP_TOLERANCE_DEGREES) -> np.ndarray:
    """Simplified to a few meters: for drawing, not for measuring."""
    simple = shapely.simplify(geometries, tolerance)
    return shapely.to_geojson(shapely.transform(simple, lambda degrees: degrees.round(5)))


def holding_tracts(points: pd.DataFrame, shapes: gpd.GeoDataFrame) -> pd.Series:
    """The tract that holds each point, if any. On a border, the one with the lowest id."""
    return holding_areas(points, shapes, "tract_geoid")


def holding_areas(points: pd.DataFrame, shapes: gpd.GeoDataFrame, key: str) -> pd.Series:
    """The lowest `key` among the shapes that hold each point, if any."""
    area, point = shapely.STRtree(_points(points)).query(shapes.geometry, "intersects")
    holders = pd.Series(shapes[key].to_numpy()[area], points.index[point], dtype="str")
    return holders.sort_values().groupby(level=0).first().reindex(points.index)


def tract_distances(points: pd.DataFrame, shapes: gpd.GeoDataFrame, max_m: float) -> pd.DataFrame:
    """The rows of `points`, once for each tract within `max_m`, with the tract and distance_m."""
    if shapes.empty:
        return points.head(0).assign(tract_geoid="", distance_m=0.0)
    points = points[within(points, widened(shapes.total_bounds, max_m))]
    places = _in_meters(_points(points), shapes)
    polygons = _in_meters(shapes.geometry.to_numpy(), shapes)
    point, tract = shapely.STRtree(polygons).query(places, "dwithin", distance=max_m)
    return points.iloc[point].assign(
        tract_geoid=shapes["tract_geoid"].to_numpy()[tract],
        distance_m=shapely.distance(places[point], polygons[tract]).round(2),
    )


def county_distances(points: pd.DataFrame, shapes: gpd.GeoDataFrame, max_m: float) -> pd.Series:
    """Meters from each point to the nearest tract, or null beyond `max_m`."""
    near = points[within(points, widened(shapes.total_bounds, max_m))]
    tracts = shapely.STRtree(_in_meters(shapes.geometry.to_numpy(), shapes))
    (point, _), distance_m = tracts.query_nearest(
        _in_meters(_points(near), shapes), max_m, return_distance=True, all_matches=False
    )
    return pd.Series(distance_m.round(2), near.index[point]).reindex(points.index)


def tract_pieces(shapes: gpd.GeoDataFrame, roads: pd.DataFrame | None) -> pd.DataFrame:
    """Where people may live: each tract's walkable street pieces, or else triangles that tile it.

    `weight` is a whole number, in proportion to a street's length or a triangle's area.
    """
    streets = shapely.STRtree([] if roads is None else road_lines(roads[roads["walk"]]))
    tables = []
    for geoid, polygon in zip(shapes["tract_geoid"], shapes.geometry, strict=True):
        pieces = street_pieces(_streets_in(polygon, streets))
        if pieces.empty:
            pieces = triangles(np.array([polygon]))
        pieces = pieces.sort_values(list(pieces.columns), ignore_index=True)
        tables.append(pieces.assign(tract_geoid=geoid, piece=pieces.index))
    return pd.concat(tables, ignore_index=True) if tables else pd.DataFrame()


def road_lines(roads: pd.DataFrame) -> np.ndarray:
    ends = roads[["from_lon", "from_lat", "to_lon", "to_lat"]].drop_duplicates()
    return shapely.linestrings(ends.to_numpy(dtype=float).reshape(-1, 2, 2))


def clipped(shapes: np.ndarray, polygons: np.ndarray) -> np.ndarray:
    """Each shape's part in its polygon. Most lie wholly inside, which is quicker to tell."""
    shapely.prepare(polygons)
    parts, crossing = shapes.copy(), ~shapely.contains(polygons, shapes)
    parts[crossing] = shapely.intersection(shapes[crossing], polygons[crossing])
    return parts


def street_pieces(lines: np.ndarray) -> pd.DataFrame:
    """A piece for each straight line, indexed by the line's position."""
    a, b = (shapely.get_coordinates(shapely.get_point(lines, end)) for end in (0, -1))
    length_m = _EARTH.inv(*a.T, *b.T)[2]
    return _pieces(a, b, a, np.asarray(length_m) * 100, is_street=True)


def triangles(shapes: np.ndarray) -> pd.DataFrame:
    """Pieces that tile the shapes, indexed by the shape's position."""
    tilings = shapely.constrained_delaunay_triangles(shapely.normalize(shapes))
    tiles, shape = shapely.get_parts(tilings, return_index=True)
    corners = shapely.get_coordinates(tiles).reshape(-1, 4, 2)
    squeeze = np.cos(np.radians(corners[:, :3, 1].mean(axis=1)))
    area_sq_m = shapely.area(tiles) * squeeze * METERS_PER_DEGREE**2
    pieces = _pieces(corners[:, 0], corners[:, 1], corners[:, 2], area_sq_m, is_street=False)
    return pieces.set_axis(shape[pieces.index])


def _streets_in(polygon: shapely.Geometry, streets: shapely.STRtree) -> np.ndarray:
    lines = streets.geometries[streets.query(polygon, "intersects")]
    crossing = ~shapely.contains(polygon, lines)
    cut = shapely.get_parts(shapely.intersection(lines[crossing], polygon))
    return np.concatenate([lines[~crossing], cut[shapely.length(cut) > 0]])


def _pieces(
    a: np.ndarray, b: np.ndarray, c: np.ndarray, weight: np.ndarray, is_street: bool
) -> pd.DataFrame:
    columns = [f"{corner}_{axis}" for corner in "abc" for axis in ("lon", "lat")]
    pieces = pd.DataFrame(np.hstack([a, b, c]), columns=columns)
    pieces = pieces.assign(weight=np.ceil(weight).astype("int64"), is_street=is_street)
    return pieces[pieces["weight"] > 0]


def _points(points: pd.DataFrame) -> np.ndarray:
    return shapely.points(points[["lon", "lat"]].to_numpy(dtype=float).reshape(-1, 2))


def _in_meters(geometries: np.ndarray, shapes: gpd.GeoDataFrame) -> np.ndarray:
    """On a plane centered among the tracts, where a county's distances are true to 0.1%."""
    lon, lat = np.median(shapes.bounds[["minx", "miny"]], axis=0)
    plane = Proj(proj="aeqd", lon_0=lon, lat_0=lat, ellps="WGS84")
    return shapely.transform(geometries, lambda lon, lat: plane(lon, lat), interleaved=False)
