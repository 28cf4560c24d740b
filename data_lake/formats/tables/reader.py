"""Find the table in a file and give its cells as clean text."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.archives import unpacked
from data_lake.formats.detect import MAP_LAYERS, WORKBOOKS, wrong_format
from data_lake.formats.tables.layout import Body, Candidate, Layout, header_key
from data_lake.formats.tables.text import text_candidate
from data_lake.formats.tables.workbooks import sheet_candidates

_BLANKS = ["", "NULL", "null", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "-"]


@dataclass(frozen=True)
class Table:
    cells: pd.DataFrame  # the layout's columns that the file has: text or null, by row number
    header: list[str]
    titles: dict[str, str]  # our name for a column: the file's
    overlong_rows: Sequence[int]
    ends_mid_row: bool
    is_plainly_cut_off: bool

    def __getitem__(self, name: str) -> pd.Series:
        """A column, named as in the file; all null if the file lacks it."""
        if name in self.cells:
            return self.cells[name].rename(self.titles[name])
        return pd.Series(None, self.cells.index, dtype="str", name=name)

    def only(self, rows: pd.Series) -> "Table":
        return replace(self, cells=self.cells[rows])

    def refuse_overlong_rows(self) -> None:
        if self.overlong_rows:
            raise SourceError(
                f"row {self.overlong_rows[0]} has more cells than the header. "
                "Put quotation marks around text or numbers that hold a comma."
            )

    def refuse_near_miss(self, pattern: str, name: str, title: str) -> None:
        """An optional column under an unknown header would be ignored without a word."""
        unread = [cell for cell in self.header if cell not in self.titles.values()]
        alike = [cell for cell in unread if re.search(pattern, _words(cell))]
        if name not in self.titles and alike:
            raise SourceError(
                f'the column "{alike[0]}" is not one that is read. Name it {title} if that is '
                "what it holds, or else remove it."
            )

    def refuse_cut_off(self) -> None:
        if self.ends_mid_row:
            raise SourceError("the file is cut off in its last row. Download or save it again.")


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
        best = max(candidates, key=lambda candidate: layout.fit(candidate.header))
        if check_header:
            check_header(best.header)
        _check_columns(best, layout)
        usable = [
            candidate.label for candidate in candidates if not layout.missing(candidate.header)
        ]
        if len(usable) > 1:
            raise SourceError(
                f"the file holds several such tables ({', '.join(usable)}). "
                "Save the one that you mean as a file of its own."
            )
        body = best.load()
    titles = {name: best.header[at] for name, at in layout.positions(best.header).items()}
    cells = body.cells.apply(_clean) if len(body.cells) else body.cells
    # Pasting files together repeats the header.
    repeats = cells.eq(pd.Series(titles)[cells.columns]).sum(axis=1) >= 2
    cells = cells[cells.notna().any(axis=1) & ~repeats]
    layout.check_length(len(cells))
    if cells.empty:
        raise SourceError("the table has a header but no rows. Check that it is the right file.")
    return Table(
        cells, best.header, titles, body.overlong_rows, body.ends_mid_row, body.is_plainly_cut_off
    )


def _words(title: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", title).lower()


def _candidates(path: Path, label: str, layout: Layout) -> Iterator[Candidate]:
    if path.suffix == ".csv":
        yield text_candidate(path, label, layout)
    elif path.suffix in WORKBOOKS:
        yield from sheet_candidates(path, label, layout)
    elif path.suffix in MAP_LAYERS:
        from data_lake.formats.layers import layers_in, with_point_columns  # GDAL is slow to import

        for name, layer in layers_in(path, label):
            frame = with_point_columns(layer)
            header = [str(column) for column in frame]
            yield Candidate(name, header, partial(_layer_body, frame, layout.positions(header)))


def _layer_body(frame: pd.DataFrame, positions: dict[str, int]) -> Body:
    cells = pd.DataFrame({name: frame.iloc[:, at].astype("str") for name, at in positions.items()})
    return Body(cells.set_axis(range(1, len(cells) + 1)))


def _check_columns(table: Candidate, layout: Layout) -> None:
    where = table.label or "the table"
    if missing := layout.missing(table.header):
        seen = [cell[:30] for cell in table.header if cell]
        has = ", ".join(seen[:12]) + (", ..." if len(seen) > 12 else "")
        raise SourceError(
            f"{where} has no {' or '.join(missing)} column (its header is: {has or 'empty'}). "
            "Add or rename the column, or give a file that has it."
        )
    keys = [header_key(cell) for cell in table.header]
    for at in layout.positions(table.header).values():
        if keys.count(keys[at]) > 1:
            raise SourceError(f"{where} has two columns named {table.header[at]}. Remove one.")


def _clean(column: pd.Series) -> pd.Series:
    column = column.str.strip()
    text = column[column.str.contains("[^ -~]|  |^=")]  # the rest is slow, and few cells need it
    text = text.str.replace("[\ufeff\u200b\x00\x1a]", "", regex=True)
    text = text.str.replace("[\\s\u00a0\u202f]+", " ", regex=True).str.strip()
    text = text.str.replace(r'^="(.*)"$', r"\1", regex=True)  # a spreadsheet's guard for zeros
    column.loc[text.index] = text.str.normalize("NFC")
    return column.mask(column.isin(_BLANKS))
