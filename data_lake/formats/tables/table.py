"""A table as it was found in a file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import pandas as pd

from data_lake.errors import SourceError


@dataclass(frozen=True)
class Table:
    cells: pd.DataFrame  # the layout's columns that the file has: text or null, by row number
    header: list[str]
    titles: dict[str, str]  # our name for a column: the file's
    overlong_rows: Sequence[int]
    ends_mid_row: bool
    is_plainly_cut_off: bool
    # In an edited file, the columns that neither the layout nor the settings know, by header.
    others: pd.DataFrame
    notices: tuple[str, ...]  # about the file's form, such as its encoding or hidden rows

    def __getitem__(self, name: str) -> pd.Series:
        """A column, named as in the file; all null if the file lacks it."""
        if name in self.cells:
            return self.cells[name].rename(self.titles[name])
        return pd.Series(None, self.cells.index, dtype="str", name=name)

    def only(self, rows: pd.Series) -> "Table":
        return replace(self, cells=self.cells[rows], others=self.others[rows])

    def taking(self, name: str, title: str) -> "Table":
        """The table with one of its other columns read as `name`."""
        return replace(
            self,
            cells=self.cells.assign(**{name: self.others[title]}),
            titles=self.titles | {name: title},
            others=self.others.drop(columns=title),
        )

    def refuse_overlong_rows(self) -> None:
        if self.overlong_rows:
            raise SourceError(
                f"row {self.overlong_rows[0]} has more cells than the header. "
                "Put quotation marks around text or numbers that hold a comma."
            )

    def refuse_cut_off(self) -> None:
        if self.ends_mid_row:
            raise SourceError("the file is cut off in its last row. Download or save it again.")
