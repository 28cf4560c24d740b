"""Which header of an ACS table holds which variable, or which part of a place's id."""

import re
from collections.abc import Sequence

from data_lake.errors import SourceError
from data_lake.formats.headers import header_key
from data_lake.formats.tables.layout import Layout
from data_lake.readers.acs.variables import CODES

_IDS = (
    *("GEO_ID", "GEOIDFQ", "GEOID", "GEOID20", "GEOID10", "tract_geoid", "CensusTract"),
    *("AFFGEOID", "GEO.id2", "tract_fips", "tract_id", "ucgid", "Geo_FIPS"),
)
_ID_PARTS = {
    "state": ("STATEFP", "STATEFP20", "STATEFP10", "STATEA", "state_fips", "state"),
    "county": ("COUNTYFP", "COUNTYFP20", "COUNTYFP10", "COUNTYA", "county_fips", "county"),
    "tract": ("TRACTCE", "TRACTCE20", "TRACTCE10", "TRACTA", "tract", "FIPS"),
    "metro": ("metropolitan statistical area/micropolitan statistical area", "CBSAFP", "CBSA"),
    # The API's other levels, whose rows must not pass for the state's or the tract's.
    "other_place": (
        *("block group", "BLKGRPCE", "BLKGRPA", "place", "county subdivision", "principal city"),
        *("metropolitan division", "zip code tabulation area", "congressional district"),
        "public use microdata area",
    ),
}
# A code as the API, the summary files, the Bureau's geodatabases or Census Reporter write it.
_CODE = re.compile(
    r"(?P<table>[BC]\d{5}|DP\d\d|S\d{4}[ _.]?C\d\d)[ _.]?"
    r"(?:(?P<before>P?[EM])(?P<short>\d{1,4})|(?P<line>\d{3,4})(?P<after>P?[EM]?))"
    r"(?![A-Z\d])(?P<label>.*)",
    re.IGNORECASE,
)
# What R's pivot_wider and Social Explorer put before a code.
_PREFIX = re.compile(r"(?i)^(estimate[_.]|ACS\d\d_5yr_)")
_MARGIN = re.compile(r"(?i)margin|error|annotation|(?<![a-z])(moe|se|cv|m)\W*$")
_PERCENT = re.compile(r"(?i)%|\b(pct|percent|share|rate)\b")


def variable_in(title: str) -> tuple[str, bool] | None:
    """The code that a header begins with, and whether it names that variable's estimate."""
    if not (match := _CODE.match(_PREFIX.sub("", title.strip()))):
        return None
    table = re.sub(r"(?<=\d)[ _.]?C", "_C", match["table"].upper())
    is_profile = table.startswith("DP")
    letters = (match["before"] or match["after"]).upper()
    line = f"{int(match['short'] or match['line']):0{4 if is_profile else 3}}"
    is_percent = "P" in letters or table == "S1701_C03"
    # A label may follow the code. Anything joined to it makes another figure: B17001_002_pct.
    label = re.sub(r"(?i)^[\W_]*(e|est|estimate)\W*$", "", match["label"])
    is_derived = re.match(r"[_.]", label) or (_PERCENT.search(label) and not is_percent)
    is_estimate = "M" not in letters and not _MARGIN.search(label) and not is_derived
    return f"{table}_{line}{'P' if 'P' in letters else ''}", is_estimate


def may_be_margin(title: str) -> bool:
    """Census Reporter's shapefiles call an estimate B25044003, and its margin B25044003e."""
    return bool(re.fullmatch(r"[BC]\d{8}e", title))


class _AcsLayout(Layout):
    def matches(self, header: Sequence[str]) -> dict[str, list[int]]:
        # Tables that were joined repeat their ids and names.
        found = {name: places[:1] for name, places in super().matches(header).items()}
        if "id" in found:
            found = {name: places for name, places in found.items() if name not in _ID_PARTS}
        keys = set(map(header_key, header))
        for at, title in enumerate(header):
            code, is_estimate = variable_in(title) or ("", False)
            has_bare_twin = re.fullmatch(r"(?i)[BC]\d{8}e", title) and title[:-1].lower() in keys
            if code in CODES and is_estimate and not has_bare_twin:
                found.setdefault(code, []).append(at)
        return found

    def missing(self, header: Sequence[str]) -> list[str]:
        found = self.positions(header).keys()
        has_variables = "variable" in found or any(map(variable_in, header))
        if "id" not in found and not (found & {"state", "tract", "metro"} and has_variables):
            return [_IDS[0]]
        is_long = "variable" in found and found.isdisjoint(CODES)
        return ["estimate"] if is_long and "estimate" not in found else []


LAYOUT = _AcsLayout(
    {
        "id": _IDS,
        **_ID_PARTS,
        "name": ("NAME", "NAMELSAD", "Geographic Area Name"),
        # tidycensus gives a row for each place and variable.
        "variable": ("variable", "variable_id", "variable_code", "var"),
        "estimate": ("estimate", "est", "value"),
    },
    required=(),
)


def refuse_table_view(header: list[str]) -> None:
    """data.census.gov also exports a table as the screen shows it, with no ids or codes."""
    if any("!!" in title for title in header) and LAYOUT.missing(header):
        raise SourceError(
            "the table has labels in place of ids and variable codes. On data.census.gov, "
            "download the table as a ZIP, and keep its first row."
        )
