"""What delivery costs. Every dollar in a plan comes from these formulas."""

from dataclasses import dataclass
from typing import Any, NamedTuple

METERS_PER_MILE = 1609.344
WEEKS = 52  # in a program's year

Amount = Any  # a number, or an array or a Series of them


@dataclass(frozen=True)
class Prices:
    driver_usd_per_hour: float
    usd_per_mile: float
    hub_fee_usd_per_order: float
    hub_usd_per_day: float

    def route_usd(self, paid_min: Amount, miles: Amount) -> Amount:
        return paid_min / 60 * self.driver_usd_per_hour + miles * self.usd_per_mile

    def store_usd(self, orders: Amount, hub_days: Amount) -> Amount:
        """What the stores are paid. One hub that is open for one day is one hub day."""
        return orders * self.hub_fee_usd_per_order + hub_days * self.hub_usd_per_day


@dataclass(frozen=True)
class ProgramPrices(Prices):
    """A program also pays by the year. Its `usd_per_mile` is only for running a van."""

    van_usd_per_year: float
    hub_equipment_usd_per_year: float
    coordination_usd_per_year: float
    retailer_fee_usd: float

    def budget_lines(self, week: "WeeklyUse") -> list["BudgetLine"]:
        """A year's costs, without the lines for what is not used."""
        lines = [
            BudgetLine("drivers", WEEKS * week.paid_min / 60, "hours", self.driver_usd_per_hour),
            BudgetLine("vans", week.vans, "vans", self.van_usd_per_year),
            BudgetLine("miles", WEEKS * week.miles, "miles", self.usd_per_mile),
            BudgetLine(
                "store_order_fees", WEEKS * week.hub_orders, "orders", self.hub_fee_usd_per_order
            ),
            BudgetLine("store_day_fees", WEEKS * week.hub_days, "hub days", self.hub_usd_per_day),
            BudgetLine("hub_equipment", week.hubs, "hubs", self.hub_equipment_usd_per_year),
            BudgetLine(
                "overflow_orders", WEEKS * week.overflow_orders, "orders", self.retailer_fee_usd
            ),
            BudgetLine(
                "retailer_fees", WEEKS * week.retailer_orders, "orders", self.retailer_fee_usd
            ),
            BudgetLine("coordination", 1, "years", self.coordination_usd_per_year),
        ]
        return [line for line in lines if line.quantity]

    def year_usd(self, week: "WeeklyUse") -> float:
        return sum(line.quantity * line.usd_per_unit for line in self.budget_lines(week))


class WeeklyUse(NamedTuple):
    """What one week of a program uses."""

    paid_min: float = 0
    miles: float = 0
    vans: int = 0
    hubs: int = 0
    hub_days: int = 0
    hub_orders: float = 0
    overflow_orders: float = 0  # that a full hub turns over to the retailer
    retailer_orders: float = 0


class BudgetLine(NamedTuple):
    item: str
    quantity: float
    unit: str
    usd_per_unit: float
