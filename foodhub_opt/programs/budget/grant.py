"""The budget as a grant's form asks for it: by year and by the categories of SF-424A."""

from collections.abc import Iterator
from typing import get_args

import pandas as pd

from foodhub_opt.costs import WEEKS, BudgetLine, WeeklyUse, in_indirect_base
from foodhub_opt.programs.program import Category, Program
from foodhub_opt.programs.tables import GRANT, GRANT_LINES, typed

CATEGORIES = (*get_args(Category), "indirect", "program_income")
_WITH_ORDERS = (
    "hub_orders",
    "door_orders",
    "overflow_orders",
    "retailer_orders",
    "retailer_households",
)
_LABELS = {
    "drivers": "Drivers",
    "vans": "Van lease and insurance",
    "miles": "Fuel and upkeep",
    "picking": "The grocer's picking",
    "store_order_fees": "Hubs' fees for orders",
    "store_day_fees": "Hubs' fees for delivery days",
    "overflow_orders": "A retailer's delivery of orders that do not fit a busy week",
    "memberships": "Retailer memberships",
    "retailer_fees": "A retailer's delivery fees",
    "retailer_extras": "Tips and service fees",
    "hub_equipment": "Shelves and cold storage",
    "coordination": "Coordination",
    "customer_fees": "Customers' fees",
}


def grant_tables(use: WeeklyUse, program: Program) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The totals, with a row for every year and category, and the lines behind them."""
    years = range(1, program.years + 1)
    rows = []
    for year in years:
        for line, in_kind in _lines(use, program, year == 1):
            amounts = (0, line.usd) if in_kind else (line.usd, 0)
            in_base = in_indirect_base(line) and not in_kind and line.category != "program_income"
            rows.append(
                (
                    year,
                    line.category,
                    *line[:4],
                    *amounts,
                    in_base,
                    _narrative(line, in_kind, program),
                )
            )
    lines = typed(GRANT_LINES, sorted(rows, key=lambda row: (row[0], CATEGORIES.index(row[1]))))
    every = pd.MultiIndex.from_product([years, CATEGORIES], names=["year", "category"])
    totals = lines.groupby(["year", "category"])[["usd", "match_usd"]].sum()
    return typed(GRANT, totals.reindex(every, fill_value=0).reset_index()), lines


def income_line(orders_per_week: float, program: Program) -> BudgetLine:
    return BudgetLine(
        "customer_fees", WEEKS * orders_per_week, "orders", program.target_fee_usd, "program_income"
    )


def _lines(use: WeeklyUse, program: Program, is_first: bool) -> Iterator[tuple[BudgetLine, bool]]:
    """Each with whether it is given in kind."""
    prices, share = program.prices, program.first_year_share if is_first else 1
    use = use._replace(**{name: share * getattr(use, name) for name in _WITH_ORDERS})
    own = [cost for cost in prices.own_costs if cost.per != "once" or is_first]
    paid = [cost.line(use) for cost in own if cost.per == "once" and not cost.in_kind]
    for line in prices.direct_lines(use):
        if line.item in ("drivers", "coordination"):
            fringe_usd = line.usd_per_unit * program.fringe_share
            paid.append(line._replace(usd_per_unit=line.usd_per_unit - fringe_usd))
            paid.append(line._replace(usd_per_unit=fringe_usd, category="fringe"))
        else:
            paid.append(line)
    for line in (*paid, *prices.indirect_lines(paid), income_line(use.orders, program)):
        yield line, False
    yield from ((cost.line(use), True) for cost in own if cost.in_kind)


def _narrative(line: BudgetLine, in_kind: bool, program: Program) -> str:
    if line.item == "indirect":
        return (
            f"Indirect costs: {100 * line.usd_per_unit:g}% of ${line.quantity:,.0f} in direct "
            "costs, which leaves out vans, equipment and construction."
        )
    label = _LABELS.get(line.item, line.item)
    if line.item in ("drivers", "coordination"):
        is_fringe = line.category == "fringe"
        label += (
            f", benefits at {100 * program.fringe_share:g}% of the whole cost"
            if is_fringe
            else ", wages"
        )
    amount = f"{line.quantity:,.0f} {line.unit} at ${line.usd_per_unit:,.2f}"
    if line.unit in ("years", "times"):
        amount = (
            f"${line.usd_per_unit:,.0f} {'a year' if line.unit == 'years' else 'once, to start'}"
        )
    elif round(line.quantity) == 1:
        amount = f"1 {line.unit.removesuffix('s')} at ${line.usd_per_unit:,.2f}"
    return f"{label}: {amount}{', given in kind' * in_kind}."
