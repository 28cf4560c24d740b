"""Whether files name the tracts of 2010 or of 2020. Ids look alike, so sets are compared."""

import re
from collections.abc import Iterable

import pandas as pd

from data_lake.geography.counties import NEWER_COUNTIES

_CONNECTICUT = "09"


def census_named(text: str | None) -> int | None:
    """The census that an edition or a file's name points to: 2010 for "cb_2018_11_tract"."""
    years = {int(year) for year in re.findall(r"(?<!\d)20[12]\d(?!\d)", text or "")}
    decades = {year // 10 * 10 for year in years}
    return decades.pop() if len(decades) == 1 else None


def has_newer_counties(geoids: Iterable[str]) -> bool:
    """Only the tracts of 2020 bear the code of a county that was made after the Atlas."""
    return any(geoid[:5] in NEWER_COUNTIES for geoid in geoids)


def redrawn_tracts(table: Iterable[str], boundaries: Iterable[str]) -> list[str]:
    """The table's tracts that show it to be of another census than the boundaries; often none.

    Either file may be cut down to some tracts, or omit empty ones, so absence alone shows nothing.
    A new census shows as tracts that only the table has, in place of others that it lacks.
    """
    ours, theirs = _by_county(table), _by_county(boundaries)
    redrawn: list[str] = []
    for county in ours.keys() & theirs.keys():
        gone, new = ours[county] - theirs[county], theirs[county] - ours[county]
        # A tract that is split keeps its first four digits: 12.00 becomes 12.01 and 12.02.
        is_split = {geoid[:9] for geoid in gone} & {geoid[:9] for geoid in new}
        is_renumbered = len(gone) + len(new) > 2 and len(gone) <= 3 * len(new)
        if is_split or is_renumbered:
            redrawn += gone
    return sorted(redrawn)


def with_codes_of(geoids: pd.Series, model: Iterable[str]) -> pd.Series:
    """Connecticut's tracts under the county codes that `model` uses.

    In 2022 planning regions replaced its counties in the ids. The tracts kept their shapes and
    their last six digits, which on land are unique in the state.
    """
    by_number = {g[5:]: g for g in model if g.startswith(_CONNECTICUT) and g[5:7] != "99"}
    is_connecticut = geoids.str.startswith(_CONNECTICUT)
    if not by_number or not is_connecticut.any():
        return geoids
    return geoids.mask(is_connecticut, geoids.str[5:].map(by_number).fillna(geoids))


def _by_county(geoids: Iterable[str]) -> dict[str, set[str]]:
    """Without parks, airports and open water, numbered from 9800, which many files omit."""
    counties: dict[str, set[str]] = {}
    for geoid in geoids:
        if geoid[5:7] < "98":
            counties.setdefault(geoid[:5], set()).add(geoid)
    return counties
