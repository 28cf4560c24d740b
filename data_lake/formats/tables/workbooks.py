"""The sheets of a workbook."""

import zipfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import fastexcel
import pandas as pd

from data_lake.errors import SourceError
from data_lake.formats.archives import checked_members
from data_lake.formats.tables.hidden import hidden_rows
from data_lake.formats.tables.layout import HEAD_ROWS, Body, Candidate, Layout


def sheet_candidates(path: Path, label: str, layout: Layout) -> Iterator[Candidate]:
    if path.suffix != ".xls":
        with zipfile.ZipFile(path) as archive:
            checked_members(archive)
    try:
        workbook = fastexcel.read_excel(path)
        for name in workbook.sheet_names:
            sheet = workbook.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
            if sheet.height == 0:
                continue
            grid = sheet.to_pandas()
            position, header = layout.header_row(grid.head(HEAD_ROWS).fillna("").to_numpy())
            load = partial(_body, path, name, grid.iloc[position + 1 :], layout)
            yield Candidate(
                f"{label} sheet {name}".strip(), header, load, sheet.visible != "visible"
            )
    except fastexcel.FastExcelError as error:
        raise SourceError(
            "the workbook is damaged, locked or of a rare kind. Save it again, as .xlsx or CSV."
        ) from error


def _body(path: Path, sheet: str, grid: pd.DataFrame, layout: Layout, wanted: list[int]) -> Body:
    cells = grid.iloc[:, wanted].set_axis(wanted, axis=1).set_axis(grid.index + 1).astype("str")
    hidden = hidden_rows(path, sheet) if layout.is_edited else []
    if hidden is None:
        return Body(cells, notices=["Any hidden rows were read: the workbook does not tell which."])
    return Body(cells, hidden_rows=hidden)
