"""The settings that a program's planning reads."""

import math
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from foodhub_opt.assumptions import assumed
from foodhub_opt.costs import ProgramPrices, WeeklyUse
from foodhub_opt.service import Service
from foodhub_opt.settings import Count, Dollars, Minutes, setting
from foodhub_opt.units import seconds

YearlyDollars = Annotated[float, Field(ge=0, le=1e10)]

# Far above the error in a product such as 0.1 * 30, and far below a real part of an order.
ROUNDING = 1e-9
MAX_VANS = 200


class Program(Service):
    """A week that repeats all year, with a few vans or a yearly budget."""

    vans: int | None = setting(
        None, "The most vans.", unset="1, or what the budget allows", example=2, ge=1, le=MAX_VANS
    )
    budget_usd_per_year: YearlyDollars | None = setting(
        None,
        "The most that delivery to hubs may cost, before income.",
        unit="$ a year",
        unset="no limit",
        example=150_000,
    )
    serve: Literal["no_supermarket", "all"] = setting(
        "no_supermarket", 'Who is in need: those with no supermarket within `walk_m`, or `"all"`.'
    )
    min_walk_saved_m: float = setting(
        400,
        'Under `"no_supermarket"`, how much nearer than a supermarket a hub must be.',
        unit="meters",
        ge=0,
        le=10_000,
    )
    seed: int = setting(
        0, "For the search, and the drawn weeks of orders.", topic="Solving", ge=0, le=2_000_000_000
    )
    min_hub_orders: float = setting(
        3,
        "The expected orders that make a hub worth opening. A required store needs none.",
        unit="orders a week",
        topic="Hubs",
        ge=0,
        le=1_000_000,
    )
    hub_capacity: Count = setting(
        20, "What a hub holds at one delivery.", unit="orders", topic="Hubs"
    )
    days: int = setting(5, "Delivery days.", unit="days a week", topic="Vans", ge=1, le=7)
    shift_min: float = setting(
        480, "The longest shift, loading included.", unit="minutes", topic="Vans", ge=1, le=1440
    )
    min_shift_min: Minutes = setting(
        240,
        "What is paid for any day that a van goes out, up to `shift_min`.",
        unit="minutes",
        topic="Vans",
    )
    max_trip_min: float = setting(
        240,
        "The longest time from departure to return. Without refrigeration, USDA's limit is 120.",
        unit="minutes",
        topic="Vans",
        ge=1,
        le=1440,
    )
    weekly_order_share: float = assumed("weekly_order_share", ge=0.01, le=1)
    load_min: Minutes = assumed("load_min")
    retailer_fee_usd: Dollars = assumed("retailer_fee_usd")
    van_usd_per_year: YearlyDollars = assumed("van_usd_per_year")
    running_usd_per_mile: Dollars = assumed("running_usd_per_mile")
    hub_equipment_usd_per_year: YearlyDollars = assumed("hub_equipment_usd_per_year")
    coordination_usd_per_year: YearlyDollars = assumed("coordination_usd_per_year")
    target_fee_usd: Dollars = assumed("target_fee_usd", "It is income.")

    @property
    def prices(self) -> ProgramPrices:
        return ProgramPrices(
            self.driver_usd_per_hour,
            self.running_usd_per_mile,
            self.hub_fee_usd_per_order,
            self.hub_usd_per_day,
            self.van_usd_per_year,
            self.hub_equipment_usd_per_year,
            self.coordination_usd_per_year,
            self.retailer_fee_usd,
        )

    @property
    def budget_usd(self) -> float:
        return math.inf if self.budget_usd_per_year is None else self.budget_usd_per_year

    @property
    def week_s(self) -> int:
        """All the time that one van has."""
        return self.days * seconds(self.shift_min)

    @property
    def longest_trip_s(self) -> int:
        return min(seconds(self.max_trip_min), seconds(self.shift_min) - seconds(self.load_min))

    @property
    def least_paid_min(self) -> float:
        return min(self.min_shift_min, self.shift_min)

    @property
    def most_vans(self) -> int:
        """By `vans`, and by what the budget could pay for if each went out once a week."""
        if self.budget_usd_per_year is None:
            return self.vans or 1
        fixed_usd = self.prices.year_usd(WeeklyUse())
        van_usd = self.prices.year_usd(WeeklyUse(self.least_paid_min, vans=1)) - fixed_usd
        left_usd = max(self.budget_usd_per_year - fixed_usd, 0)
        affordable = math.floor(left_usd / van_usd + ROUNDING) if van_usd else MAX_VANS
        return min(self.vans or MAX_VANS, affordable)

    @property
    def min_hub_customers(self) -> int:
        return max(math.ceil(self.min_hub_orders / self.weekly_order_share - ROUNDING), 1)

    def orders_of(self, customers: Any) -> Any:
        """Expected orders, rounded up. It takes a number or an array."""
        return np.ceil(customers * self.weekly_order_share - ROUNDING).astype(int)

    def customers_in(self, orders: Any) -> Any:
        """The most customers whose expected orders fit in this many."""
        return np.floor((orders + ROUNDING) / self.weekly_order_share).astype(int)
