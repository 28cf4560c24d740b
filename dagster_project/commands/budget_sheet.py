"""The budget as live formulas, so that a reader can put in other prices."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple

from dagster_project.commands.sheets import write_sheet
from foodhub_opt.costs import ITEMS, BudgetLine, in_indirect_base

Row = dict[str, Any]

_HEADER = ["County", "Program", "Mode", "Item", "Quantity", "Unit", "$ a unit", "$ a year"]
_QUANTITY, _PRICE, _YEAR = 4, 6, 7


class _Line(NamedTuple):
    item: str
    formula: str
    usd: float  # stored with the formula, for viewers that do not calculate
    priced: tuple[Any, ...] = (None, None, None)  # quantity, unit and price; none in a total
    column: int = _YEAR
    quantity_formula: str = ""


def item_name(item: str) -> str:
    """The user's own lines keep their spelling."""
    return item.replace("_", " ").capitalize() if item in ITEMS else item


def write_budget(book: Any, budget: list[Row]) -> None:
    """`budget` has the lines of each county, program and mode together, with income last."""
    cells: list[tuple[Any, ...]] = []
    lines: list[_Line] = []
    for whose, rows in groupby(
        budget, lambda row: (row["county_name"], row["program"], row["mode"])
    ):
        for line in _lines(list(rows), len(lines) + 2):
            cells.append((*whose, line.item, *line.priced, None))
            lines.append(line)
    sheet = write_sheet(book, "Budget", _HEADER, cells, 2)
    plain = book.add_format({"num_format": "#,##0.00"})
    bold = book.add_format({"num_format": "#,##0.00", "bold": True})
    for column in (_QUANTITY, _PRICE, _YEAR):
        sheet.set_column(column, column, 14, plain)
    for number, line in enumerate(lines, 1):
        style = bold if line.priced[0] is None else plain
        sheet.write_formula(number, line.column, line.formula, style, line.usd)
        if line.quantity_formula:
            sheet.write_formula(number, _QUANTITY, line.quantity_formula, plain, line.priced[0])


def _lines(rows: list[Row], first: int) -> Iterator[_Line]:
    """One mode's lines. `first` is the number of its first row on the sheet."""

    def priced(row: Row, at: int) -> _Line:
        item = item_name(row["item"]) + " (income)" * row["is_income"]
        figures = row["quantity"], row["unit"], row["usd_per_unit"]
        line = _Line(item, f"=E{at}*G{at}", row["usd_per_year"], figures)
        if row["item"] != "indirect":
            return line
        base = [
            f"H{at}"
            for at, cost in enumerate(costs, first)
            if in_indirect_base(BudgetLine(cost["item"], 0, "", 0, cost["category"]))
        ]
        return line._replace(quantity_formula=f"={'+'.join(base)}")

    *costs, fees = rows
    total, total_usd = first + len(costs), sum(row["usd_per_year"] for row in costs)
    yield from (priced(row, at) for at, row in enumerate(costs, first))
    yield _Line("Total cost", f"=SUM(H{first}:H{total - 1})" if costs else "=0", total_usd)
    yield priced(fees, total + 1)
    yield _Line("To be funded", f"=H{total}-H{total + 1}", total_usd - fees["usd_per_year"])
    # Every order pays the fee, so its quantity is the year's orders.
    yield _Line(
        "Cost of an order", f"=H{total}/E{total + 1}", total_usd / fees["quantity"], column=_PRICE
    )
