"""The settings that a program's planning reads."""

import math
from collections import Counter
from typing import Annotated, Any, Literal, NamedTuple

import numpy as np
from pydantic import Field, field_validator

from foodhub_opt.assumptions import ASSUMPTIONS, assumed
from foodhub_opt.costs import ITEMS, OwnCost, ProgramPrices, WeeklyUse
from foodhub_opt.service import Service
from foodhub_opt.settings import Count, Dollars, Minutes, Section, setting
from foodhub_opt.units import seconds

YearlyDollars = Annotated[float, Field(ge=0, le=1e10)]
Way = Literal["hub", "door", "retailer"]
Category = Literal[
    "personnel", "fringe", "travel", "equipment", "supplies", "contractual", "construction", "other"
]
Floor = float | Literal["even"]

WAYS: tuple[Way, ...] = ("hub", "door", "retailer")
# Far above the error in a product such as 0.1 * 30, and far below a real part of an order.
ROUNDING = 1e-9
MAX_VANS = 200


class Demand(NamedTuple):
    """What one customer stands for."""

    enrolled: float  # the households expected to enroll
    weekly_share: float  # of those, who order in a week

    @property
    def chance(self) -> float:
        """That a customer orders in a week."""
        return min(self.enrolled * self.weekly_share, 1.0)

    def orders_of(self, customers: Any) -> Any:
        """Expected orders, rounded up. It takes a number or an array."""
        return np.ceil(customers * self.chance - ROUNDING).astype(int)

    def customers_in(self, orders: Any) -> Any:
        """The most customers whose expected orders fit in this many."""
        return np.floor((orders + ROUNDING) / self.chance).astype(int)

    def customers_for(self, orders: float) -> int:
        """The fewest customers who are expected to place this many orders, and at least one."""
        return max(math.ceil(orders / self.chance - ROUNDING), 1)


class CostLine(Section):
    """A `[[programs.costs]]` section."""

    item: str = Field(min_length=1, max_length=200)
    usd: YearlyDollars
    per: Literal["year", "once", "order", "hub"] = "year"
    category: Category = "other"
    in_kind: bool = False


class Program(Service):
    """A week that repeats all year, with a few vans or a yearly budget."""

    ways: list[Way] = setting(
        ["hub"],
        'How to serve: any of `"hub"`, `"door"` (our vans) and `"retailer"` (its delivery).',
    )
    vans: int | None = setting(
        None, "The most vans.", unset="1, or what the budget allows", example=2, ge=1, le=MAX_VANS
    )
    budget_usd_per_year: YearlyDollars | None = setting(
        None,
        "The most that a full year may cost, before income.",
        unit="$ a year",
        unset="no limit",
        example=150_000,
    )
    serve: Literal["no_supermarket", "all"] = setting(
        "no_supermarket",
        'Who is in need: those with no supermarket within `walk_m`, or `"all"`. For an `orders` '
        'file the default is `"all"`.',
        topic="Whom to serve",
    )
    min_walk_saved_m: float = setting(
        400,
        'Under `"no_supermarket"`, how much nearer than a supermarket a hub must be.',
        unit="meters",
        topic="Whom to serve",
        ge=0,
        le=10_000,
    )
    serve_districts: list[str] | None = setting(
        None,
        "The only districts to serve.",
        topic="Whom to serve",
        unset="all",
        example=["Ward 7", "Ward 8"],
        min_length=1,
    )
    min_district_share: Floor | dict[str, Floor] | None = setting(
        None,
        'The least share of each district\'s need to serve: a share, `"even"`, or a table such as '
        '`{ "Ward 7" = "even", "Ward 8" = "even", "Ward 5" = 0.1 }`.',
        topic="Whom to serve",
        unset="no floor",
        example="even",
    )
    seed: int = setting(
        0, "For the search, and the drawn weeks of orders.", topic="Solving", ge=0, le=2_000_000_000
    )
    min_hub_orders: float = setting(
        1,
        "The expected orders that make a hub worth opening. A required store needs none.",
        unit="orders a week",
        topic="Hubs",
        ge=0,
        le=1_000_000,
    )
    hub_capacity: Count = setting(
        20, "What a hub holds at one delivery.", unit="orders", topic="Hubs"
    )
    pickup_min: Minutes = assumed("pickup_min", topic="Hubs")
    days: int = setting(
        5, "Delivery days, from Monday.", unit="days a week", topic="Vans", ge=1, le=7
    )
    shift_min: float = setting(
        480,
        "The longest shift, with loading and breaks.",
        unit="minutes",
        topic="Vans",
        ge=1,
        le=1440,
    )
    min_shift_min: Minutes = setting(
        240,
        "What is paid for any day that a van is due out, up to `shift_min`.",
        unit="minutes",
        topic="Vans",
    )
    max_trip_min: float = setting(
        120,
        "The longest time from departure to return. Without refrigeration, USDA's limit is 120.",
        unit="minutes",
        topic="Vans",
        ge=1,
        le=1440,
    )
    break_min: Minutes = assumed(
        "break_min",
        "It comes between trips, once five hours would otherwise pass without one.",
        topic="Vans",
    )
    years: int = setting(3, "The years of the grant's budget.", topic="Budget", ge=1, le=30)
    first_year_share: float = assumed(
        "first_year_share", "The schedule and fixed costs are whole.", topic="Budget", ge=0, le=1
    )
    indirect_share: float = setting(
        0,
        "Indirect costs, as a share of all but vans, equipment and construction. Without a "
        "negotiated rate, federal grants allow 0.15.",
        topic="Budget",
        ge=0,
        le=1,
    )
    fringe_share: float = setting(
        0.3, "The part of drivers' and coordination's cost that is benefits.", topic="Budget",
        ge=0, le=1,
    )  # fmt: skip
    costs: list[CostLine] = setting(
        [],
        "Your own [budget lines](pilot.md#the-grant). Each may also be a `[[programs.costs]]` "
        "section.",
        topic="Budget",
        unset="none",
        example=[{"item": "Outreach", "usd": 8000, "per": "year", "category": "other"}],
    )
    enroll_share: float | None = setting(
        None,
        f"{ASSUMPTIONS['enroll_share'].label}. It may not exceed `customer_share`. The rows of an "
        "`orders` file are all enrolled.",
        topic="Assumptions",
        unset=f"{ASSUMPTIONS['enroll_share'].default}, or `customer_share` if the file sets that",
        example=0.1,
        ge=0.0001,
        le=1,
    )
    weekly_order_share: float = assumed("weekly_order_share", ge=0.01, le=1)
    load_min: Minutes = assumed("load_min")
    picking_usd_per_order: Dollars = assumed("picking_usd_per_order")
    grocer_orders_per_day: Count = assumed(
        "grocer_orders_per_day", "The places of a `depots` file have no limit."
    )
    retailer_fee_usd: Dollars = assumed("retailer_fee_usd")
    membership_usd_per_year: YearlyDollars = assumed("membership_usd_per_year")
    retailer_extra_usd_per_order: Dollars = assumed("retailer_extra_usd_per_order")
    retailer_area: Literal["urban", "everywhere", "nowhere"] = setting(
        "urban",
        'The tracts where a retailer delivers: also `"everywhere"` or `"nowhere"`. In a 2019 study '
        "delivery reached 93% of urban desert tracts, and no rural one.",
        topic="Assumptions",
    )
    van_usd_per_year: YearlyDollars = assumed("van_usd_per_year")
    running_usd_per_mile: Dollars = assumed("running_usd_per_mile")
    hub_equipment_usd_per_year: YearlyDollars = assumed("hub_equipment_usd_per_year")
    coordination_usd_per_year: YearlyDollars = assumed("coordination_usd_per_year")
    target_fee_usd: Dollars = assumed("target_fee_usd", "It is income.")

    @field_validator("ways", mode="before")
    @classmethod
    def _list_ways(cls, ways: object) -> object:
        given = list(WAYS) if ways in ("all", "mix", ["all"]) else ways
        given = [given] if isinstance(given, str) else given
        if not isinstance(given, list | tuple) or not given or any(w not in WAYS for w in given):
            raise ValueError(f'found {ways!r}. List any of "hub", "door" and "retailer".')
        return [way for way in WAYS if way in given]

    @field_validator("serve_districts", mode="before")
    @classmethod
    def _list_districts(cls, names: object) -> object:
        names = [names] if isinstance(names, str | int) else names
        return [str(name) for name in names] if isinstance(names, list) else names

    @field_validator("min_district_share", mode="before")
    @classmethod
    def _check_floors(cls, floors: object) -> object:
        for floor in floors.values() if isinstance(floors, dict) else [floors]:
            is_share = isinstance(floor, int | float) and floor is not True and 0 <= floor <= 1
            if not is_share and floor != "even" and floors is not None:
                raise ValueError(f'found {floor!r}. Write a share from 0 to 1, as 0.4, or "even".')
        return floors

    @field_validator("costs")
    @classmethod
    def _each_item_once(cls, costs: list[CostLine]) -> list[CostLine]:
        for item, count in Counter([*ITEMS, *(line.item for line in costs)]).items():
            if count > 1:
                raise ValueError(f'the budget already has a line "{item}". Give it another name.')
        return costs

    def but(self, **keys: Any) -> "Program":
        return self.model_copy(update=keys)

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
            self.picking_usd_per_order,
            self.membership_usd_per_year,
            self.retailer_extra_usd_per_order,
            self.indirect_share,
            tuple(OwnCost(c.item, c.usd, c.per, c.category, c.in_kind) for c in self.costs),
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
        van_usd = self.prices.added_usd(paid_min=self.least_paid_min, vans=1)
        left_usd = max(self.budget_usd_per_year - self.prices.year_usd(WeeklyUse()), 0)
        affordable = math.floor(left_usd / van_usd + ROUNDING) if van_usd else MAX_VANS
        return min(self.vans or MAX_VANS, affordable)

    # These three count enrolled households. `Demand` has them for a sample of households.

    @property
    def min_hub_customers(self) -> int:
        return Demand(1, self.weekly_order_share).customers_for(self.min_hub_orders)

    def orders_of(self, customers: Any) -> Any:
        return Demand(1, self.weekly_order_share).orders_of(customers)

    def customers_in(self, orders: Any) -> Any:
        return Demand(1, self.weekly_order_share).customers_in(orders)
