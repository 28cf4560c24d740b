"""American Community Survey tables: summary files, downloads, the API's answers and profiles.

A row is a tract, a state, a metro area, or the link from a county to its metro area. A figure
that a file lacks has no column, and one with no estimate is null.
"""

import csv
import json
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from data_lake.errors import SourceError, naming
from data_lake.formats.archives import unpacked
from data_lake.formats.detect import MAP_LAYERS, WORKBOOKS
from data_lake.formats.encodings import open_text
from data_lake.formats.summary_files import copy_state, is_summary_file
from data_lake.formats.tables import cells
from data_lake.formats.tables.reader import Table, read_table
from data_lake.readers.acs import variables
from data_lake.readers.acs.columns import LAYOUT, may_be_margin, refuse_table_view
from data_lake.readers.acs.figures import DECIDING, figures_of, unused_column_notices
from data_lake.readers.acs.places import KEY, is_needed, places_of, unused_row_notices, whole_ids
from data_lake.readers.records import Parsed, no_reasons, rejected_rows, with_reason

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
    tables = [part.rows for part in parts]
    notices = [notice for part in parts for notice in part.notices]
    return Parsed(
        combine(tables),
        pd.concat([part.rejected for part in parts], ignore_index=True),
        notices=tuple(dict.fromkeys([*notices, *disagreements(tables)])),
    )


def combine(tables: list[pd.DataFrame]) -> pd.DataFrame:
    """One row for each place. Where tables share a figure, the first with an estimate gives it."""
    return pd.concat(tables).groupby(KEY, as_index=False).first()


def disagreements(tables: list[pd.DataFrame]) -> list[str]:
    """A notice for each deciding figure that two tables give differently, as two years do."""
    # A profile rounds the poverty rate to a tenth of a percent.
    by_place = pd.concat(tables).reindex(columns=[*KEY, *DECIDING]).groupby(KEY)
    counts = (by_place.max() - by_place.min() > 0.001).sum()
    return [
        f"Warning: the tables disagree on {words}, for {counts[name]:,} of the places. The first "
        "with an estimate was used. Check that they are of the same years."
        for name, words in DECIDING.items()
        if counts[name]
    ]


def area_medians(
    rows: pd.DataFrame, county_fips: str, tract_geoids: Iterable[str] = (), of_state: bool = False
) -> tuple[int | None, int | None]:
    """The median family incomes of the county's state and of its metro area, where given.

    `of_state` says that the files were given for a whole state, and not for this county.
    """
    county_fips = _code_in(rows, county_fips, tract_geoids)
    medians = rows.reindex(columns=[*KEY, "median_family_income_usd"]).dropna()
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
        plain = _as_plain_table(path, Path(folder) / "table.csv", state_fips)
        table = read_table(plain, LAYOUT, refuse_table_view)
    table.refuse_overlong_rows()
    table.refuse_cut_off()
    is_label = table["id"].str.fullmatch("(?i)geography|id")
    _check_labels(table.only(is_label))
    table, titles = _with_variables_as_columns(table.only(~is_label))
    codes = [code for code in table.titles if code in variables.CODES]

    ids = whole_ids(table)
    places = places_of(ids, table["name"])
    is_note = places["level"].isna()
    cells.refuse(
        ids,
        is_note
        & table.cells[codes].notna().any(axis=1)
        & ~ids.fillna("total").str.match("(?i)(grand )?total"),
        "which is not a census id. Give a tract's 11 digits: state, county and tract.",
    )
    needed = is_needed(places, table["name"], state_fips)
    if not needed.any():
        raise SourceError(
            "the table has no row for a census tract, state or metro area"
            + (f" in state {state_fips}" if state_fips else "")
            + ". Download it with all the county's census tracts as its geography. A metro area's "
            'five digits need a NAME that ends in "Metro Area".'
        )
    notices = [*table.notices, *unused_row_notices(places, ids), *_margin_doubts(table, codes)]
    rows = places[needed].join(_values(table.only(needed), codes, notices))
    repeated = rows.assign(variable=table["variable"]).duplicated()
    cells.refuse(
        ids,
        _contradicts(rows, codes),
        "a place that an earlier row gives other values. Keep one period's row for each place.",
    )
    figures, doubts = figures_of(rows.groupby(KEY).first())
    notices += doubts + unused_column_notices(list(figures), titles)
    reason = with_reason(no_reasons(table.cells), is_note, "not_a_tract")
    reason = with_reason(reason, repeated, "duplicate")
    return Parsed(figures.reset_index(), rejected_rows(ids, reason, _DETAILS), None, tuple(notices))


def _as_plain_table(path: Path, copy: Path, state_fips: str | None) -> Path:
    """The state's part of a summary file, or the API's JSON as CSV, or else the file itself."""
    if state_fips and is_summary_file(path):
        copy_state(path, copy, state_fips)
        return copy
    if path.suffix != ".csv":
        return path
    with open_text(path) as file:
        if not re.match(r'\s*\[\s*[\[{]\s*"', file.read(100)):
            return path
        file.seek(0)
        try:
            rows = json.load(file)
            if isinstance(rows[0], dict):  # one object a row, as pandas and R save it
                rows = [list(rows[0]), *([row.get(title) for title in rows[0]] for row in rows)]
            with copy.open("w", encoding="utf-8", newline="") as table:
                csv.writer(table).writerows(rows)
        except (ValueError, AttributeError, csv.Error) as error:
            raise SourceError(
                "the API's answer is cut off or was edited. Save it again, as it comes."
            ) from error
    return copy


def _with_variables_as_columns(table: Table) -> tuple[Table, list[str]]:
    """The table, and the variables as it spells them. Rows stay apart, to keep their numbers."""
    if "variable" not in table.titles or not variables.CODES.isdisjoint(table.titles):
        return table, table.header
    titles = list(table["variable"].dropna().unique())
    columns = {
        code: table["estimate"].where(table["variable"].isin([titles[at] for at in places]))
        for code, places in LAYOUT.matches(titles).items()
        if code in variables.CODES
    }
    named = table.titles | {code: code for code in columns}
    return replace(table, cells=table.cells.assign(**columns), titles=named), titles


def _values(table: Table, codes: list[str], notices: list[str]) -> pd.DataFrame:
    columns = {
        code: variables.rates(table[code], notices)
        if code in variables.POVERTY_PERCENTS
        else variables.amounts(table[code])
        for code in codes
    }
    return pd.DataFrame(columns, table.cells.index)


def _contradicts(rows: pd.DataFrame, codes: list[str]) -> pd.Series:
    """Whether a row gives a variable another value than an earlier row of its place does."""
    firsts = rows.groupby(KEY)[codes].transform("first") if codes else rows[[]]
    return (rows[codes] != firsts).any(axis=1)


def _margin_doubts(table: Table, codes: list[str]) -> list[str]:
    header = {title.lower() for title in table.header}
    return [
        f"Warning: {title} was read as an estimate. In a file from Census Reporter it is a margin "
        f"of error, and the estimate is {title[:-1]}."
        for title in (table.titles[code] for code in codes)
        if may_be_margin(title) and f"{title[:-1]}m".lower() not in header
    ][:1]


def _check_labels(labels: Table) -> None:
    for code in sorted(variables.CODES & set(labels.titles)):
        is_margin = labels[code].str.match("(?i)(percent )?margin of error")
        cells.refuse(labels[code], is_margin, "but that code is an estimate's. Correct the header.")
    for code, words in variables.PROFILE_LABELS.items():
        cells.refuse(
            labels[code],
            ~labels[code].dropna().str.lower().str.contains(words),
            f'but in recent profiles that line is about "{words}". '
            "Give a recent profile, or the detailed table.",
        )
