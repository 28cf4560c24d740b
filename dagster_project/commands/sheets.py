"""Write workbooks that print well, and in which text stays text."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from dagster_project.errors import InputError
from foodhub_opt.costs import METERS_PER_MILE
from foodhub_opt.units import WALK_M_PER_MIN, WEEKDAYS

# For the sheets' queries.
MACROS = f"""
    create or replace temp macro moment(day_start, minutes) as
        ('2000-01-01 ' || day_start || ':00')::timestamp + to_minutes(round(minutes)::bigint);
    create or replace temp macro clock(day_start, minutes) as
        strftime(moment(day_start, minutes), '%-I:%M %p');
    create or replace temp macro clock_24(day_start, minutes) as
        strftime(moment(day_start, minutes), '%H:%M');
    create or replace temp macro weekday_name(day) as {list(WEEKDAYS)}[day];
    create or replace temp macro miles(meters) as round(meters / {METERS_PER_MILE}, 2);
    create or replace temp macro minutes_on_foot(meters) as round(meters / {WALK_M_PER_MIN});
"""
_EXCEL_ROWS = 1_048_576
_EXCEL_PAGE_BREAKS = 1_023


@contextmanager
def open_workbook(path: Path, **options: bool) -> Iterator[Any]:
    text_stays_text = {"strings_to_formulas": False, "strings_to_urls": False}
    try:
        with xlsxwriter.Workbook(path, text_stays_text | options) as book:
            yield book
    except FileCreateError as error:
        raise OSError(str(error)) from error
    except InputError:
        path.unlink(missing_ok=True)  # it was saved without the sheet that was refused
        raise


def write_sheet(
    book: Any, title: str, header: list[str], rows: list[tuple[Any, ...]], key_columns: int
) -> Any:
    """The first `key_columns` name one list, such as a route or a hub."""
    if len(rows) >= _EXCEL_ROWS:
        raise InputError(
            f"The sheet {title} would have {len(rows):,} rows, more than Excel allows. "
            "The CSV and Parquet files are complete; for the workbook, run fewer scenarios."
        )
    sheet = book.add_worksheet(title)
    # write() would still take "{=...}" for an array formula.
    sheet.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell))
    for column, texts in enumerate(zip(header, *rows[:500], strict=True)):
        sheet.set_column(column, column, min(max(len(str(text)) for text in texts) + 3, 40))
    sheet.write_row(0, 0, header, book.add_format({"bold": True}))
    rule, starts = book.add_format({"top": 1}), []
    for number, row in enumerate(rows, start=1):
        is_new_list = number > 1 and row[:key_columns] != rows[number - 2][:key_columns]
        sheet.write_row(number, 0, row, rule if is_new_list else None)
        starts += [number] * is_new_list
    # Printed, each route or hub gets a page of its own.
    sheet.set_h_pagebreaks(starts[:_EXCEL_PAGE_BREAKS])
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, len(rows), len(header) - 1)
    return sheet
