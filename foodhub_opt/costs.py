"""What delivery costs. Every dollar in a plan comes from these formulas."""

import math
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


class WeeklyUse(NamedTuple):
    """What one week of a program uses. Each order is in exactly one of the four counts."""

    paid_min: float = 0
    miles: float = 0
    vans: int = 0
    hubs: int = 0
    hub_days: int = 0
    hub_orders: float = 0  # that the vans bring to hubs
    overflow_orders: float = 0  # beyond a hub's room, the vans or the grocer's limit
    retailer_orders: float = 0
    door_orders: float = 0
    retailer_households: float = 0  # the enrolled whose way is the retailer

    @property
    def orders(self) -> float:
        return self.hub_orders + self.door_orders + self.overflow_orders + self.retailer_orders


class BudgetLine(NamedTuple):
    item: str
    quantity: float
    unit: str
    usd_per_unit: float
    category: str = "other"  # of form SF-424A

    @property
    def usd(self) -> float:
        return self.quantity * self.usd_per_unit


class OwnCost(NamedTuple):
    """A line that the user adds to the budget."""

    item: str
    usd: float
    per: str  # year, once, order or hub
    category: str
    in_kind: bool

    def line(self, week: WeeklyUse) -> BudgetLine:
        quantity, unit = {
            "year": (1, "years"),
            "once": (1, "times"),
            "order": (WEEKS * week.orders, "orders"),
            "hub": (week.hubs, "hubs"),
        }[self.per]
        return BudgetLine(self.item, quantity, unit, self.usd, self.category)


# The items that `budget_lines` names, the line of indirect costs, and the income.
ITEMS = (
    *("drivers", "vans", "miles", "picking", "store_order_fees", "store_day_fees", "hub_equipment"),
    *("overflow_orders", "memberships", "retailer_fees", "retailer_extras", "coordination"),
    *("indirect", "customer_fees"),
)


@dataclass(frozen=True)
class ProgramPrices(Prices):
    """A program also pays by the year. Its `usd_per_mile` is only for running a van."""

    van_usd_per_year: float
    hub_equipment_usd_per_year: float
    coordination_usd_per_year: float
    retailer_fee_usd: float
    picking_usd_per_order: float = 0
    membership_usd_per_year: float = math.inf
    retailer_extra_usd_per_order: float = 0
    indirect_share: float = 0
    own_costs: tuple[OwnCost, ...] = ()

    @property
    def single_order_usd(self) -> float:
        """What the retailer takes for an order of someone who has no membership."""
        return self.retailer_fee_usd + self.retailer_extra_usd_per_order

    def direct_lines(self, week: WeeklyUse) -> list[BudgetLine]:
        """A full year's costs before indirect ones, without the lines for what is not used."""
        hours, miles = WEEKS * week.paid_min / 60, WEEKS * week.miles
        at_hubs, by_retailer = WEEKS * week.hub_orders, WEEKS * week.retailer_orders
        fees = ("retailer_fees", by_retailer, "orders", self.retailer_fee_usd)
        members = week.retailer_households
        if members and members * self.membership_usd_per_year < by_retailer * self.retailer_fee_usd:
            fees = ("memberships", members, "households", self.membership_usd_per_year)
        contracted = [
            ("picking", at_hubs + WEEKS * week.door_orders, "orders", self.picking_usd_per_order),
            ("store_order_fees", at_hubs, "orders", self.hub_fee_usd_per_order),
            ("store_day_fees", WEEKS * week.hub_days, "hub days", self.hub_usd_per_day),
            ("overflow_orders", WEEKS * week.overflow_orders, "orders", self.single_order_usd),
            fees,
            ("retailer_extras", by_retailer, "orders", self.retailer_extra_usd_per_order),
        ]
        equipment_usd = self.hub_equipment_usd_per_year
        lines = [
            BudgetLine("drivers", hours, "hours", self.driver_usd_per_hour, "personnel"),
            BudgetLine("vans", week.vans, "vans", self.van_usd_per_year, "other"),
            BudgetLine("miles", miles, "miles", self.usd_per_mile, "travel"),
            *(BudgetLine(*line, "contractual") for line in contracted),
            BudgetLine("hub_equipment", week.hubs, "hubs", equipment_usd, "supplies"),
            BudgetLine("coordination", 1, "years", self.coordination_usd_per_year, "personnel"),
            *(own.line(week) for own in self.own_costs if own.per != "once" and not own.in_kind),
        ]
        return [line for line in lines if line.quantity]

    def indirect_lines(self, direct: list[BudgetLine]) -> list[BudgetLine]:
        """Federal rules leave rentals, equipment and construction out of the base."""
        base_usd = sum(line.usd for line in direct if in_indirect_base(line))
        line = BudgetLine("indirect", base_usd, "dollars", self.indirect_share, "indirect")
        return [line] if line.usd else []

    def budget_lines(self, week: WeeklyUse) -> list[BudgetLine]:
        direct = self.direct_lines(week)
        return direct + self.indirect_lines(direct)

    def year_usd(self, week: WeeklyUse) -> float:
        return sum(line.usd for line in self.budget_lines(week))

    def added_usd(self, **use: Any) -> float:
        """What this much of a week's use adds to a year."""
        return self.year_usd(WeeklyUse(**use)) - self.year_usd(WeeklyUse())


def in_indirect_base(line: BudgetLine) -> bool:
    return line.item != "vans" and line.category not in ("equipment", "construction", "indirect")
