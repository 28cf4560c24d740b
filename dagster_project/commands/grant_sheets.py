"""The grant's budget as live formulas: each line with its narrative, and the form's totals."""

from itertools import groupby
from typing import Any

from dagster_project.commands.budget_sheet import item_name
from dagster_project.commands.sheets import write_sheet

Row = dict[str, Any]

_WHOSE = ["County", "Program", "Year", "Category"]
_LINES = [*_WHOSE, "Item", "Quantity", "Unit", "$ a unit", "$", "Match ($)", "Narrative"]
_TOTALS = [*_WHOSE, "$", "Match ($)"]
_QUANTITY, _PRICE = 5, 7
# Each amount's column among the lines, by its letter, and among the totals.
_AMOUNTS = {"usd": ("I", "E"), "match_usd": ("J", "F")}


def write_grant(book: Any, grant: list[Row]) -> None:
    """`grant` has rows of `program_grant_lines`, those of a year and of a category together."""
    rows = [row | {"at": at} for at, row in enumerate(grant, 2)]
    years = [list(year) for _, year in groupby(rows, lambda row: _whose(row)[:3])]
    _write_totals(book, years)
    _write_lines(book, years)


def _whose(row: Row) -> tuple[Any, ...]:
    category = row["category"].replace("_", " ").capitalize()
    return row["county_name"], row["program"], row["year"], category


def _write_lines(book: Any, years: list[list[Row]]) -> None:
    figures = ("quantity", "unit", "usd_per_unit")
    cells = [
        (*_whose(row), item_name(row["item"]), *map(row.get, figures), None, None, row["narrative"])
        for year in years
        for row in year
    ]
    sheet = write_sheet(book, "Grant lines", _LINES, cells, 3)
    plain = book.add_format({"num_format": "#,##0.00"})
    sheet.set_column(_QUANTITY, _QUANTITY, 14, plain)
    sheet.set_column(_PRICE, _PRICE + 2, 14, plain)
    sheet.set_column(len(_LINES) - 1, len(_LINES) - 1, 80)
    for year in years:
        for row in year:
            at, amount = row["at"], "match_usd" if row["match_usd"] else "usd"
            sheet.write_formula(f"{_AMOUNTS[amount][0]}{at}", f"=F{at}*H{at}", plain, row[amount])
            if row["item"] == "indirect":
                base = "+".join(f"I{line['at']}" for line in year if line["in_indirect_base"])
                sheet.write_formula(f"F{at}", f"={base}", plain, row["quantity"])


def _write_totals(book: Any, years: list[list[Row]]) -> None:
    sums: list[tuple[tuple[Any, ...], list[Row]]] = []
    for year in years:
        *costs, income = [(whose, list(rows)) for whose, rows in groupby(year, _whose)]
        every_cost = [row for _, rows in costs for row in rows]
        sums += [*costs, ((*income[0][:3], "Total cost"), every_cost), income]
    sheet = write_sheet(book, "Grant", _TOTALS, [(*whose, None, None) for whose, _ in sums], 2)
    sheet.set_column("E:F", 14)
    styles = [book.add_format({"num_format": "#,##0", "bold": bold}) for bold in (False, True)]
    for at, (whose, rows) in enumerate(sums, 2):
        for amount, (source, target) in _AMOUNTS.items():
            span = f"{source}{rows[0]['at']}:{source}{rows[-1]['at']}"
            usd, style = sum(row[amount] for row in rows), styles[whose[-1] == "Total cost"]
            sheet.write_formula(f"{target}{at}", f"=SUM('Grant lines'!{span})", style, usd)
