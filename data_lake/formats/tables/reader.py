"""Find the table in a file and give its cells as clean text."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.formats.detect import MAP_LAYERS, WORKBOOKS, wrong_format
from data_lake.formats.encodings import encoding_notices
from data_lake.formats.headers import header_key
from data_lake.formats.points import AREA_NOTICE
from data_lake.formats.tables.layout import Body, Candidate, Layout
from data_lake.formats.tables.point_cells import has_degree_columns, with_split_points
from data_lake.formats.tables.table import Table
from data_lake.formats.tables.text import text_candidate
from data_lake.formats.tables.workbooks import sheet_candidates

__all__ = ["Table", "read_table"]

_BLANKS = ["", "NULL", "null", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "-"]


def read_table(
    path: Path, layout: Layout, check_header: Callable[[list[str]], None] | None = None
) -> Table:
    """`check_header` sees the likeliest header first, and may refuse it for a truer cause."""
    with unpacked(path) as members:
        candidates = [c for name, file in members.items() for c in _candidates(file, name, layout)]
        if not candidates:
            if "" in members and members[""].suffix not in WORKBOOKS:
                raise wrong_format(members[""], "a CSV, a workbook or a map layer, zipped or not")
            raise SourceError("the file holds no table. Check that it is the right one.")
        if "lat" in layout.columns:
            layout, candidates = _first_form(candidates, layout)
        best = max(candidates, key=lambda candidate: layout.fit(candidate.header))
        usable = [candidate for candidate in candidates if not layout.missing(candidate.header)]
        shown = [candidate for candidate in usable if not candidate.is_hidden] or usable
        best = shown[0] if len(shown) == 1 else best
        if check_header:
            check_header(best.header)
        _check_columns(best, layout)
        if len(shown) > 1:
            raise SourceError(
                f"the file holds several such tables ({', '.join(c.label for c in shown)}). "
                "Save the one that you mean as a file of its own."
            )
        passed_over = [f"The hidden {c.label} was ignored." for c in usable if c not in shown]
        return _table(best, layout, passed_over)


def _first_form(candidates: list[Candidate], layout: Layout) -> tuple[Layout, list[Candidate]]:
    """The first form of the layout that some table has; failing that, the usual one."""
    for form in layout.forms():
        found = _with_points(candidates, form) if "lat" in form.required else candidates
        if any(not form.missing(candidate.header) for candidate in found):
            return form, found
    return layout, _with_points(candidates, layout)


def _with_points(candidates: list[Candidate], layout: Layout) -> list[Candidate]:
    """Plain columns of degrees come first, then areas, then points that fill one cell."""
    plain = [
        c for c in candidates if has_degree_columns(c, layout) and not layout.missing(c.header)
    ]
    if any(not candidate.has_areas for candidate in plain):
        return [candidate for candidate in candidates if not candidate.has_areas]
    if plain or {"lat", "lon"} & layout.chosen.keys():
        return candidates
    return [
        c if has_degree_columns(c, layout) else with_split_points(c, layout) for c in candidates
    ]


def _table(found: Candidate, layout: Layout, notices: list[str]) -> Table:
    header, positions = found.header, layout.positions(found.header)
    titles = {name: header[at] for name, at in positions.items()}
    others = _other_columns(header, layout) if layout.is_edited else {}
    body = found.load([*positions.values(), *others.values()])
    text = body.cells.apply(_clean) if len(body.cells) else body.cells
    cells = text[list(positions.values())].set_axis(list(positions), axis=1)
    # Pasting files together repeats the header.
    repeats = cells.eq(pd.Series(titles)).sum(axis=1) >= 2
    # Where no column is required, a row may show itself by the other columns alone.
    cells = cells[(cells if layout.required else text).notna().any(axis=1) & ~repeats]
    layout.check_length(len(cells))
    if cells.empty:
        raise SourceError("the table has a header but no rows. Check that it is the right file.")
    return Table(
        cells,
        header,
        titles,
        body.overlong_rows,
        body.ends_mid_row,
        body.is_plainly_cut_off,
        text.loc[cells.index, list(others.values())].set_axis(list(others), axis=1),
        (*notices, *body.notices, *_hidden_row_notices(cells.index, body)),
    )


def _other_columns(header: list[str], layout: Layout) -> dict[str, int]:
    taken, unneeded = layout.positions(header).values(), set(map(header_key, layout.unneeded))
    return {
        title: at
        for at, title in enumerate(header)
        if title and at not in taken
        if header_key(title) not in unneeded and not layout.is_ignored(title)
    }


def _hidden_row_notices(rows: pd.Index, body: Body) -> list[str]:
    """They are read all the same: a filter that was left on by chance must not lose rows."""
    hidden = rows[rows.isin(body.hidden_rows)]
    if hidden.empty:
        return []
    numbers = ", ".join(map(str, hidden[:5])) + (", ..." if len(hidden) > 5 else "")
    verb, noun = ("are", "rows") if len(hidden) > 1 else ("is", "row")
    return [
        f"Warning: {len(hidden):,} of the {len(rows):,} rows {verb} "
        f"hidden or filtered out in the sheet ({noun} {numbers}), but every row was read. To leave "
        "hidden rows out, delete them, or copy the visible rows to a new file."
    ]


def _candidates(path: Path, label: str, layout: Layout) -> Iterator[Candidate]:
    if path.suffix == ".csv":
        yield text_candidate(path, label, layout)
    elif path.suffix in WORKBOOKS:
        yield from sheet_candidates(path, label, layout)
    elif path.suffix in MAP_LAYERS:
        from data_lake.formats.layers import layers_in, with_point_columns  # GDAL is slow to import

        for name, layer in layers_in(path, label):
            frame = pd.DataFrame(layer.drop(columns=layer.geometry.name))
            has_areas = False
            if "lat" in layout.columns:
                frame, has_areas = with_point_columns(frame, layer)
            header = [str(column) for column in frame]
            load = partial(_layer_body, path, frame, has_areas)
            yield Candidate(name, header, load, has_areas=has_areas)


def _layer_body(path: Path, frame: pd.DataFrame, has_areas: bool, wanted: list[int]) -> Body:
    cells = pd.DataFrame({at: frame.iloc[:, at].astype("str") for at in wanted})
    notices = encoding_notices(path) if path.suffix == ".geojson" else []
    notices += [AREA_NOTICE] if has_areas else []
    return Body(cells.set_axis(range(1, len(cells) + 1)), notices=notices)


def _check_columns(table: Candidate, layout: Layout) -> None:
    where = table.label or "the table"
    if missing := layout.missing(table.header):
        seen = [cell[:30] for cell in table.header if cell]
        has = ", ".join(seen[:12]) + (", ..." if len(seen) > 12 else "")
        if layout.is_private and not layout.positions(table.header) and re.search(r"\d\d", has):
            has = "missing, it seems"
        remedy = (
            "name it in the `columns` setting" if layout.is_edited else "give a file that has it"
        )
        instead = (
            " A street address may stand for a point."
            if layout.or_required and "latitude" in missing
            else ""
        )
        raise SourceError(
            f"{where} has no {' or '.join(missing)} column (its header is: {has or 'empty'}). "
            f"Add or rename the column, or {remedy}.{instead}"
        )
    for first, *more in layout.matches(table.header).values():
        if more:
            raise SourceError(f"{where} has two columns named {table.header[first]}. Remove one.")


def _clean(column: pd.Series) -> pd.Series:
    column = column.str.strip()
    text = column[column.str.contains("[^ -~]|  |^=")]  # the rest is slow, and few cells need it
    text = text.str.replace("[\ufeff\u200b\x00\x1a]", "", regex=True)
    text = text.str.replace("[\\s\u00a0\u202f]+", " ", regex=True).str.strip()
    text = text.str.replace(r'^="(.*)"$', r"\1", regex=True)  # a spreadsheet's guard for zeros
    column.loc[text.index] = text.str.normalize("NFC")
    return column.mask(column.isin(_BLANKS))
