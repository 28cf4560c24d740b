"""Find an address among the ranges of house numbers along each side of each block."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
import shapely

from data_lake.geocoding.streets import Likeness, StreetIndex
from data_lake.geocoding.typed import House, Typed, house, parse

_NEARBY_NUMBERS = 100  # a block, in most towns
_SAME_PLACE_M = 400  # matches farther apart than this are different places
_NEXT_ZIP_M = 1_000  # a ZIP code's border may have moved this far since the file was made
_SIDES_AGREE_M, _SIDES_UNRELATED_M = 100, 3_000  # between a number and the one across the street
_SETBACK_M = 15  # from the middle of the street, which is often a tract's or a ward's border
_CORNER_SHARE = 0.02  # of a block's length at each end, where no door is
_M_PER_DEGREE = 111_200

# What counts against a range, on the scale of a street's `Likeness.cost`. The least sum wins.
_OTHER_SIDE_COST, _NEARBY_COST, _OTHER_ZIP_COST = 3, 5, 6


class Match(NamedTuple):
    lon: float
    lat: float
    address: str  # as the file of ranges would write it
    is_nearby: bool  # no range has the number, so this is the end of the nearest
    doubt: str | None


class NoMatch(NamedTuple):
    cause: str  # it never quotes the address, since the report shows it


class _Range(NamedTuple):
    series: str
    first: int  # at the start of the line; it may be the higher
    last: int
    zip_code: str
    is_left: bool
    line: shapely.LineString


class _Option(NamedTuple):
    """A range that the address may lie in, or near."""

    cost: float
    gap: int  # from the typed number to the range's nearest
    number: int  # that nearest
    street: Likeness
    range: _Range


class Geocoder:
    def __init__(self, files: Sequence[pd.DataFrame]) -> None:
        """From the rows of `read_address_ranges`, for one county or several."""
        self._ranges: dict[str, list[_Range]] = defaultdict(list)
        lines: dict[str, list[shapely.LineString]] = defaultdict(list)
        for row in pd.concat(files).fillna({"zip": ""}).itertuples():
            first, last = house(row.from_number), house(row.to_number)
            if first and last and first.series == last.series:
                side = _Range(*first, last.number, row.zip, row.is_left, row.geometry)
                self._ranges[row.street].append(side)
                lines[row.zip].append(row.geometry)
        self._zip_lines = {code: shapely.STRtree(some) for code, some in lines.items() if code}
        self._streets = StreetIndex(self._ranges)

    def find(self, address: str) -> Match | NoMatch:
        typed = parse(address)
        if not typed.houses and typed.is_box:
            return NoMatch("it is a post office box")
        if not typed.houses:
            return NoMatch("it has no house number and street")
        if not self._zip_lines:
            typed = typed._replace(zip_code="")
        if typed.zip_code and typed.zip_code not in self._zip_lines:
            return NoMatch("no street of the county has its ZIP code")
        if not (streets := self._likely_streets(typed)):
            return NoMatch("the county has no street of that name")
        for wanted in typed.houses:
            options = [o for street in streets for o in self._options(typed, wanted, street)]
            if options:
                return _best(typed, wanted, options)
        where = " in its ZIP code" if typed.zip_code else ""
        return NoMatch(f"that street has no such house number{where}, nor one near it")

    def _likely_streets(self, typed: Typed) -> list[Likeness]:
        """Where Oak St exists, a wrong number on it is no reason to try Oak Ct."""
        streets = self._streets.like(typed)
        close = [street for street in streets if not street.is_loose]
        codes = {side.zip_code for street in close for side in self._ranges[street.name]}
        return streets if typed.zip_code and typed.zip_code not in codes else close

    def _options(self, typed: Typed, wanted: House, street: Likeness) -> Iterator[_Option]:
        # A loose name is guess enough: its number and its ZIP code must fit.
        widest_gap = 0 if street.is_loose else _NEARBY_NUMBERS
        for side in self._ranges[street.name]:
            low, high = sorted([side.first, side.last])
            number = min(max(wanted.number, low), high)
            gap = abs(number - wanted.number)
            if side.series != wanted.series or gap > widest_gap:
                continue
            cost = street.cost + _number_cost(gap, low % 2 == high % 2 != wanted.number % 2)
            if typed.zip_code in (side.zip_code, ""):
                yield _Option(cost, gap, number, street, side)
            elif not street.is_loose and self._borders(typed.zip_code, side.line):
                yield _Option(cost + _OTHER_ZIP_COST, gap, number, street, side)

    def _borders(self, zip_code: str, line: shapely.LineString) -> bool:
        reach = _NEXT_ZIP_M / _M_PER_DEGREE
        return len(self._zip_lines[zip_code].query(line, "dwithin", reach)) > 0


def _number_cost(gap: int, is_other_side: bool) -> float:
    if not gap:
        return _OTHER_SIDE_COST * is_other_side
    # The nearest range wins, but one across the street counts as ten numbers farther.
    return _NEARBY_COST + (gap + 10 * is_other_side) / 1000


def _best(typed: Typed, wanted: House, options: list[_Option]) -> Match | NoMatch:
    # By value to the last, so that the order of the file's rows decides nothing.
    options.sort(key=lambda o: (o.cost, o.street.name, o.range[:-1], o.range.line.bounds))
    best, point = options[0], _point(options[0])
    if any(_is_rival(typed, other, options) for other in options[1:]):
        add = "its N, S, E or W and its St or Ave" if typed.zip_code else "its ZIP code"
        return NoMatch(f"it fits more than one place (check that it has {add})")
    road = [
        option
        for option in options
        if (option.street.road, option.range.zip_code) == (best.street.road, best.range.zip_code)
    ]
    across = (_point(o) for o in road if o.gap <= 1 and o.range.first % 2 != wanted.number % 2)
    opposite = next(across, point)
    apart_m = _distance_m(point, opposite)
    # The two sides of a street are often numbered far apart, and either may be the wrong one.
    if _SIDES_AGREE_M < apart_m < _SIDES_UNRELATED_M:
        point = _on_road(shapely.Point((point + opposite) / 2), wanted, road)
    doubts = {
        best.street.doubt: True,
        "no range has its house number": best.gap,
        "the two sides of its street are numbered far apart": apart_m > 2 * _SAME_PLACE_M,
        "it has no ZIP code": not typed.zip_code,
        "its ZIP code differs": typed.zip_code not in (best.range.zip_code, ""),
    }
    doubt = "; ".join(text for text, holds in doubts.items() if text and holds)
    address = f"{House(wanted.series, best.number)} {best.street.name}, {best.range.zip_code}"
    lon, lat = point.round(6).tolist()
    return Match(lon, lat, address.removesuffix(", "), bool(best.gap), doubt or None)


def _is_rival(typed: Typed, other: _Option, options: list[_Option]) -> bool:
    """Whether the address may as well mean the other range as the first of the options."""
    best = options[0]
    if other.street.cost == best.street.cost > 0 and other.street.road != best.street.road:
        # "40 Main St" may be on N Main St or S Main St, even if only one has a range for 40.
        ours, theirs = (
            {o.range.line for o in options if o.street == a.street} for a in (best, other)
        )
        is_second_name = bool(ours & theirs)
        return typed.zip_code in (other.range.zip_code, "") and not is_second_name
    if not typed.zip_code and other.range.zip_code != best.range.zip_code:
        # With no ZIP code, the next town's Main St is as likely, whatever its direction.
        is_tied = best.gap > 0 or not other.gap
    else:
        is_tied = other.cost == best.cost
    return is_tied and _distance_m(_point(best), _point(other)) > _SAME_PLACE_M


def _distance_m(a: np.ndarray, b: np.ndarray) -> float:
    return float(np.hypot(*(a - b) * _m_per_degree(a)))


def _m_per_degree(at: np.ndarray) -> np.ndarray:
    return _M_PER_DEGREE * np.array([np.cos(np.radians(at[1])), 1])


def _point(option: _Option) -> np.ndarray:
    """As far along the block as the number is along its range, and on its side of the street."""
    side = option.range
    span = side.last - side.first
    share = (option.number - side.first) / span if span else 0.5
    return _beside(side.line, share, side.is_left)


def _on_road(near: shapely.Point, wanted: House, road: list[_Option]) -> np.ndarray:
    side = min(road, key=lambda option: option.range.line.distance(near)).range
    is_own_side = side.first % 2 == wanted.number % 2
    return _beside(side.line, side.line.project(near, normalized=True), side.is_left == is_own_side)


def _beside(line: shapely.LineString, share: float, is_left: bool) -> np.ndarray:
    share = _CORNER_SHARE + share * (1 - 2 * _CORNER_SHARE)
    shares = [share, share - _CORNER_SHARE / 2, share + _CORNER_SHARE / 2]
    at, behind, ahead = shapely.get_coordinates(line.interpolate(shares, normalized=True))
    east, north = (ahead - behind) * _m_per_degree(at)
    to_left = np.array([-north, east]) / (np.hypot(east, north) or 1)
    return at + to_left * (_SETBACK_M if is_left else -_SETBACK_M) / _m_per_degree(at)
