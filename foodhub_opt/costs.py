"""What delivery costs. Every dollar in a plan comes from these formulas."""

from dataclasses import dataclass
from typing import Any

METERS_PER_MILE = 1609.344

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
