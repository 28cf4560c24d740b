"""Points that a table gives in one cell: a pair of degrees, or any geometry as text."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import shapely

from data_lake.errors import SourceError
from data_lake.formats.points import AREA_NOTICE, point_problems
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Body, Candidate, Layout

_DECIMAL = "[-+\u2212\u2013]?\\d{1,3}[.,]\\d+\u00b0?"
_COMPASS = "\\d[\\d. \u00b0\u00ba'\"\u2032\u2033\u2019\u201d]*"
_PAIRS = (
    # Socrata puts the street address before the brackets, and KML a height after the pair.
    rf"(?:.*[(\[] ?)?({_DECIMAL})(?: ?[,;/|] ?| )({_DECIMAL})(?:, ?[\d.]+)? ?[)\]]?",
    rf"\(?({_COMPASS}[NS])[,;/ ]*({_COMPASS}[EW])\)?",
    rf"\(?([NS] ?{_COMPASS})[,;/ ]*([EW] ?{_COMPASS})\)?",
)
_LABELED = r"(?i)\b(?:{})[\"']? ?[:=] ?[\"']?(-?\d+\.\d+)"
_WKT = r"(?i)(?:SRID=\d+;)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON|GEOMETRYCOLLECTION)[ ZM]*\(.*)"
_HEX_WKB = r"(?i)0[01][0-9a-f]{40,}"
_SAME_DEGREES = 0.001  # two columns of one place may be rounded differently


def has_degree_columns(table: Candidate, layout: Layout) -> bool:
    """X and Y do not count when they hold feet or meters."""
    positions = layout.positions(table.header)
    if not {"lat", "lon"} <= positions.keys():
        return False
    at = positions["lat"]
    if "lat" in table.header[at].lower():
        return True
    return not cells.degrees(table.load([at]).cells[at].str.strip()).abs().median() > 180


def with_split_points(table: Candidate, layout: Layout) -> Candidate:
    """The table with its column of points, if it has one, as a latitude and a longitude."""
    named = [at for at, title in enumerate(table.header) if title]
    if not named:
        return table
    try:
        body = table.load(named)
    except SourceError:  # a ReadMe in a zip is no table, and need not be a sound one
        return table
    columns = {at: body.cells[at] for at in named if not layout.is_ignored(table.header[at])}
    found = {at: points for at in columns if (points := _points(columns[at])) is not None}
    if not found:
        return table
    best = max(found, key=lambda at: (found[at]["lat"].count(), not found[at]["is_area"].any()))
    _refuse_rivals(table.header, found, best)
    points, width = found[best], len(table.header)
    replaced = {*found, *map(layout.positions(table.header).get, ("lat", "lon"))}
    header = ["" if at in replaced else title for at, title in enumerate(table.header)]
    header += [f"{name} ({table.header[best]})" for name in ("latitude", "longitude")]
    text = body.cells.copy()
    text[width], text[width + 1] = points["lat"].astype("str"), points["lon"].astype("str")
    notices = [*body.notices, *([AREA_NOTICE] if points["is_area"].any() else [])]

    def load(wanted: list[int]) -> Body:
        return replace(body, cells=text[wanted], notices=notices)

    return replace(table, header=header, load=load)


def _refuse_rivals(header: list[str], found: dict[int, pd.DataFrame], best: int) -> None:
    for at, points in found.items():
        apart = (points[["lon", "lat"]] - found[best][["lon", "lat"]]).abs() > _SAME_DEGREES
        if (differ := apart.any(axis=1) & ~points["is_area"] & ~found[best]["is_area"]).any():
            raise SourceError(
                f'the columns "{header[best]}" and "{header[at]}" both hold points, which differ '
                f"in row {differ.idxmax()}. List one under `ignore` in the `columns` setting."
            )


def _points(column: pd.Series) -> pd.DataFrame | None:
    """Each row's lon, lat and is_area; None unless half of the filled cells hold a point."""
    text = column[column.str.contains(r"\d")].str.split().str.join(" ").astype("str")
    if text.empty:
        return None
    shapes = text.map(shape_in).to_numpy(dtype=object)
    middles = shapely.point_on_surface(shapes)
    middles[shapely.is_empty(middles)] = None
    pairs = pd.DataFrame(text.map(_pair).tolist(), text.index, dtype="str")
    lat, lon = cells.degrees(pairs[0]), cells.degrees(pairs[1])
    is_shape = pd.Series(~shapely.is_missing(middles), text.index)
    lon, lat = (
        lon.mask(is_shape, shapely.get_x(middles)),
        lat.mask(is_shape, shapely.get_y(middles)),
    )
    problem = point_problems(lon, lat)
    is_point = is_shape | problem.isna() | problem.isin(["swapped_coordinates", "longitude_sign"])
    if is_point.sum() < len(text) / 2:
        return None
    # Programs differ on which comes first, and only one order lies in the US.
    swap = problem == "swapped_coordinates"
    points = pd.DataFrame({"lon": lon.mask(swap, lat), "lat": lat.mask(swap, lon)})
    areas = text.index[np.asarray(shapely.get_dimensions(shapes)) > 0]
    return points.reindex(column.index).assign(is_area=column.index.isin(areas))


def shape_in(text: str) -> shapely.Geometry | None:
    if wkt := re.fullmatch(_WKT, text):
        return shapely.from_wkt(wkt[1], on_invalid="ignore")
    if re.fullmatch(_HEX_WKB, text):
        return shapely.from_wkb(text, on_invalid="ignore")
    if text.startswith("{") and "coordinates" in text:
        return shapely.from_geojson(text.replace("'", '"'), on_invalid="ignore")
    return None


def _pair(text: str) -> tuple[str | None, str | None]:
    lat = re.search(_LABELED.format("lat|latitude|y"), text)
    lon = re.search(_LABELED.format("lon|lng|long|longitude|x"), text)
    if lat and lon:
        return lat[1], lon[1]
    match = next(filter(None, (re.fullmatch(pair, text) for pair in _PAIRS)), None)
    return (match[1].strip(), match[2].strip()) if match else (None, None)
