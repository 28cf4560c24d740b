"""The week's lists as a workbook, which prints as the page does."""

import textwrap
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from dagster_project.commands.sheets import open_workbook
from dagster_project.dispatch.listing import Listing

_LETTER = 1  # Excel's number for that paper
_LINE_POINTS = 15
_PAGE_LETTERS = 100  # across, so that a column's percent is its width


def write_workbook(listings: Sequence[Listing], path: Path) -> None:
    with open_workbook(path) as book:
        for tab, group in groupby(listings, lambda listing: listing.tab):
            _write_tab(book, tab, list(group))


def _write_tab(book: Any, tab: str, listings: list[Listing]) -> None:
    def style(**keys: object) -> Any:
        return book.add_format({"text_wrap": True, "valign": "top", "align": "left"} | keys)

    plain, bold, cell = style(), style(bold=True), style(bottom=1)
    sheet, widths = book.add_worksheet(tab), list(listings[0].widths.values())
    # write() would still take "{=...}" for an array formula.
    sheet.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell))
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    number, starts = 0, []
    for listing in listings:
        starts.append(number)
        lines = [(listing.title, bold), *((note, plain) for note in listing.notes)]
        table: list[Any] = (
            [(tuple(listing.widths), style(bold=True, bottom=2))] if listing.rows else []
        )
        table += [(row, bold if isinstance(row, str) else cell) for row in listing.rows]
        for row, form in [*lines, *table]:
            if isinstance(row, str):
                sheet.merge_range(number, 0, number, len(widths) - 1, row, form)
                sheet.write_string(number, 0, row, form)
                # Excel does not fit a row to a merged cell.
                sheet.set_row(number, _LINE_POINTS * len(textwrap.wrap(row, _PAGE_LETTERS)))
            else:
                sheet.write_row(number, 0, row, form)
            number += 1
        number += 1
    sheet.set_h_pagebreaks(starts[1:])
    sheet.set_paper(_LETTER)
    sheet.set_margins(0.5, 0.5, 0.5, 0.6)
    sheet.set_footer("&L&A&RPage &P")
    sheet.fit_to_pages(1, 0)
