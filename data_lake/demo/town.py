"""The demo's map: a river town and a village, drawn in meters east and north of the center."""

from random import Random
from typing import NamedTuple

import numpy as np
import shapely
from shapely import LineString, MultiPoint, Point, Polygon, affinity

_CENTER_LON, _CENTER_LAT = -93.6, 40.3
_M_PER_DEGREE = 111_200
AVENUE_BLOCKS, STREET_BLOCKS = 1.3, 0.85  # between a grid's lines, in its district's block_m


class District(NamedTuple):
    """One tract, with its own street grid."""

    x_m: float
    y_m: float
    grid_degrees: float
    block_m: float  # 0 in open country
    households_no_vehicle: int
    supermarket_miles: float = 0  # how far its low-income households live from one; 0 if near

    @property
    def is_urban(self) -> bool:
        return self.block_m > 0 and self.supermarket_miles < 10


DISTRICTS = [
    District(-600, 0, 14, 115, 212),
    District(-750, 1250, 14, 135, 395, 0.5),
    District(-1900, 450, -4, 150, 96),
    District(-650, -1300, 38, 135, 362, 1),
    District(-1950, -1050, 10, 165, 71),
    District(-2000, 1900, -28, 185, 38),
    District(-3100, -150, 24, 200, 24),
    District(-900, 2800, 3, 200, 45),
    District(-1150, -2650, -15, 195, 52),
    District(950, 350, -20, 125, 438, 1),
    District(1000, -950, 5, 135, 371, 1),
    District(1150, 1650, -38, 150, 268, 0.5),
    District(2300, 500, 2, 175, 64),
    District(2200, -1500, 30, 195, 41),
    District(4300, 2700, 20, 170, 166, 10),  # the village, which has no store
    District(-4700, 2600, 0, 0, 12),
    District(-4400, -2700, 0, 0, 9),
    District(4700, -2300, 0, 0, 15),
    District(1700, 3400, 0, 0, 11),
    District(1100, -2900, -12, 190, 33),
    District(4900, 700, 0, 0, 8),
]

_COUNTY = shapely.box(-5400, -3900, 5600, 3900)
_NORTHINGS = np.linspace(-4200, 4200, 85)
_RIVER = LineString(
    np.column_stack([150 + 260 * np.sin(_NORTHINGS / 620) + 0.06 * _NORTHINGS, _NORTHINGS])
)
_BRIDGE_NORTHINGS = (-1500, 150, 2050)
_VILLAGE = Point(4350, 2650).buffer(620)
_TURN = np.linspace(0, 2 * np.pi, 90, endpoint=False)
_REACH = 1 + 0.1 * np.sin(3 * _TURN + 1) + 0.07 * np.sin(5 * _TURN) + 0.04 * np.sin(11 * _TURN)
_TOWN = Polygon(
    np.column_stack([-150 + 3350 * _REACH * np.cos(_TURN), 2750 * _REACH * np.sin(_TURN)])
)


def tract_shapes() -> list[Polygon]:
    """One for each district: the land on its own bank that is nearer to it than to any other."""
    shapes: dict[District, Polygon] = {}
    for bank in _COUNTY.difference(_RIVER.buffer(65)).geoms:
        here = [d for d in DISTRICTS if bank.contains(Point(d.x_m, d.y_m))]
        centers = MultiPoint([(d.x_m, d.y_m) for d in here])
        cells = shapely.voronoi_polygons(centers, extend_to=_COUNTY, ordered=True).geoms
        shapes |= {d: cell.intersection(bank) for d, cell in zip(here, cells, strict=True)}
    return [shapes[district] for district in DISTRICTS]


def streets(tracts: list[Polygon], random: Random) -> list[tuple[str, LineString]]:
    """One connected network, as lines from junction to junction with their MTFCC classes."""
    land = _COUNTY.difference(_RIVER.buffer(120))
    borders = shapely.union_all([t.boundary for t in tracts], grid_size=1)
    main = [borders.intersection(land.buffer(-1)), *map(_bridge, _BRIDGE_NORTHINGS)]
    main.append(LineString([(2500, 1500), (4350, 2650), (5590, 3000)]))
    main_roads = shapely.union_all(main, grid_size=1)
    quays = _RIVER.buffer(135).boundary.intersection(_TOWN.buffer(500))
    grids = [
        _grid(district, tract.buffer(3).intersection(land).intersection(_TOWN | _VILLAGE))
        for district, tract in zip(DISTRICTS, tracts, strict=True)
        if district.block_m
    ]
    lines = shapely.union_all([main_roads, quays, *grids], grid_size=0.1)
    lines = shapely.get_parts(shapely.line_merge(lines).normalize())
    is_main = shapely.covers(main_roads.buffer(1), lines)
    is_quay = shapely.covers(quays.buffer(1), lines)
    kept = [
        ("S1200" if is_main[n] else "S1400", line)
        for n, line in enumerate(lines)
        if is_main[n] or is_quay[n] or random.random() > _gap_share(line)
    ]
    return _joined_to_the_main_roads(kept)


def is_shore(shape: Polygon) -> bool:
    """Whether it lies between the quay and the water."""
    return _RIVER.distance(shape.representative_point()) < 135


def in_degrees(shape: shapely.Geometry) -> shapely.Geometry:
    """Bend the drawing a little, as land does, and put it on the globe."""

    def place(points: np.ndarray) -> np.ndarray:
        x, y = points.T
        bend = np.clip(np.hypot(x + 300, y) / 2500, 0.25, 1.3)  # the old center is the straightest
        east = x + bend * (95 * np.sin(y / 520 + x / 1700) + 28 * np.sin(y / 190 + x / 410))
        north = y + bend * (95 * np.sin(x / 580 - y / 1500 + 1) + 28 * np.sin(x / 210 - y / 370))
        lon = _CENTER_LON + east / _M_PER_DEGREE / np.cos(np.radians(_CENTER_LAT))
        return np.column_stack([lon, _CENTER_LAT + north / _M_PER_DEGREE]).round(6)

    return shapely.transform(shapely.segmentize(shape, 60), place)


def _bridge(y_m: float) -> LineString:
    x_m = np.interp(y_m, _NORTHINGS, shapely.get_coordinates(_RIVER)[:, 0])
    return LineString([(x_m - 190, y_m), (x_m + 190, y_m)])


def _grid(district: District, built_up: Polygon) -> shapely.Geometry:
    steps = np.arange(-20, 21) * district.block_m
    lines = [[(step, -4000), (step, 4000)] for step in steps * AVENUE_BLOCKS]
    lines += [[(-4000, step), (4000, step)] for step in steps * STREET_BLOCKS]
    grid = affinity.rotate(shapely.multilinestrings(lines), district.grid_degrees, origin=(0, 0))
    return affinity.translate(grid, district.x_m, district.y_m).intersection(built_up)


def _gap_share(line: LineString) -> float:
    """Blocks are whole in the center; the suburbs have loops and dead ends."""
    return min(0.03 + (line.distance(Point(-300, 0)) / 4800) ** 2, 0.24)


def _joined_to_the_main_roads(lines: list[tuple[str, LineString]]) -> list[tuple[str, LineString]]:
    ends = [(line.coords[0], line.coords[-1]) for _, line in lines]
    neighbors: dict[tuple, list[tuple]] = {}
    for start, end in ends:
        neighbors.setdefault(start, []).append(end)
        neighbors.setdefault(end, []).append(start)
    frontier = [min(neighbors, key=lambda node: np.hypot(*node))]
    reached = set(frontier)
    while frontier:
        fresh = set(neighbors[frontier.pop()]) - reached
        reached |= fresh
        frontier += fresh
    return [
        line
        for line, (start, end) in zip(lines, ends, strict=True)
        # A grid overshoots its border by a few meters, to be sure of meeting it.
        if start in reached
        and (line[1].length > 25 or min(len(neighbors[start]), len(neighbors[end])) > 1)
    ]
