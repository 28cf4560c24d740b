"""American Community Survey tables: summary files, data.census.gov's downloads, and profiles.

A row is a tract, a state, a metro area, or the link from a county to its metro area. A figure
that a file lacks has no column, and one with no estimate is null.
"""

import re
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from data_lake.errors import SourceError, naming
from data_lake.formats.archives import unpacked
from data_lake.formats.detect import MAP_LAYERS, WORKBOOKS
from data_lake.formats.summary_files import copy_state, is_summary_file
from data_lake.formats.tables import cells
from data_lake.formats.tables.layout import Layout
from data_lake.formats.tables.reader import Table, read_table
from data_lake.geography.counties import current_geoid
from data_lake.readers import acs_variables as variables
from data_lake.readers.records import Parsed, no_reasons, rejected_rows, with_reason

_LAYOUT = Layout(
    {
        "id": ("GEO_ID", "GEOIDFQ", "GEOID", "GEOID20", "GEOID10", "tract_geoid", "CensusTract"),
        **{code: variables.spellings(code) for code in variables.CODES},
    },
    required=("id",),
)
_LEVELS = {"140": "tract", "040": "state", "310": "metro", "313": "county_in_metro"}
_LEVELS_BY_DIGITS = {10: "tract", 11: "tract", 1: "state", 2: "state"}
FIGURES = [*variables.SUMS, "poverty_rate"]
_KEY = ["level", "geoid"]
_DETAILS = {
    "not_a_tract": "it is a note or a total, not a tract",
    "duplicate": "another row says the same of this place",
}


def read_acs(path: Path, state_fips: str | None = None) -> Parsed:
    """With `state_fips`, other states' rows are left out."""
    parts = []
    with unpacked(path) as members:
        for name, file in _data_files(members).items():
            if not name:
                return _read_file(file, state_fips)
            with naming(name):
                parts.append(_read_file(file, state_fips))
    return Parsed(
        combine([part.rows for part in parts]),
        pd.concat([part.rejected for part in parts], ignore_index=True),
        notices=tuple(dict.fromkeys(notice for part in parts for notice in part.notices)),
    )


def combine(tables: list[pd.DataFrame]) -> pd.DataFrame:
    """One row for each place. Where tables share a figure, the first with an estimate gives it."""
    return pd.concat(tables).groupby(_KEY, as_index=False).first()


def area_medians(
    rows: pd.DataFrame, county_fips: str, tract_geoids: Iterable[str] = (), of_state: bool = False
) -> tuple[int | None, int | None]:
    """The median family incomes of the county's state and of its metro area, where given.

    `of_state` says that the files were given for a whole state, and not for this county.
    """
    county_fips = _code_in(rows, county_fips, tract_geoids)
    medians = rows.reindex(columns=[*_KEY, "median_family_income_usd"]).dropna()
    by_place = {(level, geoid): int(usd) for level, geoid, usd in medians.to_numpy()}
    links = rows["geoid"][rows["level"] == "county_in_metro"]
    metros = links[links.str.endswith(county_fips)].str[:5]
    if (
        links.empty and not of_state
    ):  # someone who downloads a single metro area means this county's
        metros = medians["geoid"][medians["level"] == "metro"]
    metro = metros.item() if len(metros) == 1 else None
    return by_place.get(("state", county_fips[:2])), by_place.get(("metro", metro))


def _code_in(rows: pd.DataFrame, county_fips: str, tract_geoids: Iterable[str]) -> str:
    """In Connecticut, the files may hold most of a county's tracts under a planning region."""
    tracts = rows["geoid"][rows["level"] == "tract"]
    if tracts.str.startswith(county_fips).any():
        return county_fips
    own = tracts[(tracts.str[:2] + tracts.str[5:]).isin({g[:2] + g[5:] for g in tract_geoids})]
    return own.str[:5].mode().iloc[0] if len(own) else county_fips


def _data_files(members: dict[str, Path]) -> dict[str, Path]:
    """data.census.gov zips each table with two files that describe it."""
    files = {
        name: path
        for name, path in sorted(members.items())
        if not name
        or (
            path.suffix in (".csv", *WORKBOOKS, *MAP_LAYERS)
            and not re.search("(?i)metadata|notes|table_title|readme", Path(name).name)
        )
    }
    if not files:
        raise SourceError("the zip holds no table. Check that it is the right file.")
    return files


def _read_file(path: Path, state_fips: str | None) -> Parsed:
    with TemporaryDirectory(prefix="foodhub-") as folder:
        if state_fips and is_summary_file(path):
            copy_state(path, Path(folder) / "state.csv", state_fips)
            path = Path(folder) / "state.csv"
        table = read_table(path, _LAYOUT)
    table.refuse_overlong_rows()
    table.refuse_cut_off()
    is_label = table["id"].str.fullmatch("(?i)geography|id")
    _check_labels(table.only(is_label))
    table = table.only(~is_label)

    places, is_note = _places(table)
    if state_fips:
        of_state = places["geoid"].mask(
            places["level"] == "county_in_metro", places["geoid"].str[5:]
        )
        places = places[of_state.str.startswith(state_fips) | (places["level"] == "metro")]
    if places.empty:
        raise SourceError(
            "the table has no row for a census tract, state or metro area"
            + (f" in state {state_fips}" if state_fips else "")
            + ". Download it with all the county's census tracts as its geography."
        )
    rows = places.join(_figures(table.only(table.cells.index.isin(places.index))))
    repeated = rows.duplicated()
    cells.refuse(
        table["id"],
        rows.duplicated(_KEY) & ~repeated,
        "a place that an earlier row gives other values. Keep one period's row for each place.",
    )
    reason = with_reason(no_reasons(table.cells), is_note, "not_a_tract")
    reason = with_reason(reason, repeated, "duplicate")
    notices = list(table.notices)
    if len(rows.columns) == len(_KEY):
        notices.append(
            "Warning: nothing in it is used. It has none of the variables that are read, such as "
            "B25044_003E, B17001_002E, B19113_001E, DP03_0128PE or DP04_0058E."
        )
    return Parsed(
        rows[~repeated].sort_values(_KEY, ignore_index=True),
        rejected_rows(table["id"], reason, _DETAILS),
        notices=tuple(notices),
    )


def _places(table: Table) -> tuple[pd.DataFrame, pd.Series]:
    """The level and id of each row that is of a level in use, and which rows are mere notes."""
    ids, has_figures = table["id"], table.cells.drop(columns="id").notna().any(axis=1)
    parts = cells.numeric_ids(ids).str.extract(r"^(?:(\d{3})\w{2,4}US)?(\d*)$")
    summary_level, digits = parts[0], parts[1]
    is_note = digits.isna()
    cells.refuse(
        ids,
        is_note & has_figures & ~ids.fillna("total").str.match("(?i)(grand )?total"),
        "which is not a census id. Give a tract's 11 digits: state, county and tract.",
    )
    level = summary_level.map(_LEVELS).where(
        summary_level.notna(), digits.str.len().map(_LEVELS_BY_DIGITS)
    )
    geoid = digits.str.zfill(2).mask(
        level == "tract", digits.str.zfill(11).map(current_geoid, na_action="ignore")
    )
    return pd.DataFrame({"level": level, "geoid": geoid}, dtype="str").dropna(), is_note


def _figures(table: Table) -> pd.DataFrame:
    figures = pd.DataFrame(index=table.cells.index)
    for name, ways in variables.SUMS.items():
        if way := next((way for way in ways if set(way) <= set(table.titles)), None):
            figures[name] = sum(variables.amounts(table[code]) for code in way)
    if "median_family_income_usd" in figures:  # republishers write 0 for a missing median
        figures = figures.replace({"median_family_income_usd": {0: pd.NA}})
    if {variables.POOR, variables.POVERTY_KNOWN} <= set(table.titles):
        people = variables.amounts(table[variables.POVERTY_KNOWN]).replace(0, pd.NA)
        figures["poverty_rate"] = (variables.amounts(table[variables.POOR]) / people).round(8)
    elif percents := [code for code in variables.POVERTY_PERCENTS if code in table.titles]:
        figures["poverty_rate"] = variables.rates(table[percents[0]])
    return figures


def _check_labels(labels: Table) -> None:
    for code, words in variables.PROFILE_LABELS.items():
        cells.refuse(
            labels[code],
            ~labels[code].dropna().str.lower().str.contains(words),
            f'but in recent profiles that line is about "{words}". '
            "Give a recent profile, or the detailed table.",
        )
