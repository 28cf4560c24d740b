"""The settings that planning reads."""

from typing import Literal, Self

from pydantic import model_validator

from foodhub_opt.costs import Prices
from foodhub_opt.settings import Count, Dollars, Minutes, Section, setting


class ScenarioError(ValueError):
    """A scenario asks for what the county cannot give."""


class Service(Section):
    """The keys that every kind of plan has."""

    walk_m: float = setting(
        1000,
        "The longest walk to a hub, one way. Candidate stores lie within 1,609 m of a desert, "
        "however long it is.",
        unit="meters",
        gt=0,
        le=10_000,
    )
    max_hubs: Count | None = setting(
        None, "The most hubs to open.", topic="Hubs", unset="no limit", example=5
    )
    vehicle_capacity: Count = setting(
        20,
        "What a van holds. An order is one tote unless the orders file says otherwise.",
        unit="totes",
        topic="Vans",
    )
    effort: float | None = setting(
        None,
        "A multiplier on the routing engine's work.",
        topic="Solving",
        unset="1",
        example=2,
        gt=0,
        le=1000,
    )
    door_min: Minutes = setting(3.0, "The time at each home.", unit="minutes", topic="Assumptions")
    hub_visit_min: Minutes = setting(
        5.0, "The time at each visit to a hub.", unit="minutes", topic="Assumptions"
    )
    hub_order_min: Minutes = setting(
        0.25, "Further time at a hub for each order.", unit="minutes", topic="Assumptions"
    )
    driver_usd_per_hour: Dollars = setting(
        25.0, "Wage and overhead, for all paid time.", unit="$ an hour", topic="Assumptions"
    )
    hub_fee_usd_per_order: Dollars = setting(
        0.50, "What a hub is paid for each order.", unit="$ an order", topic="Assumptions"
    )
    hub_usd_per_day: Dollars = setting(
        5.0, "What a hub is paid whatever its orders.", unit="$ a day", topic="Assumptions"
    )


class Scenario(Service):
    """One way to deliver one day's orders, to the homes and to hubs."""

    hub_choice: Literal["fewest", "cheapest"] = setting(
        "fewest",
        '`"cheapest"` also chooses hubs by dollars, routes both choices and keeps the cheaper.',
        topic="Hubs",
    )
    frontier: bool | None = setting(
        None,
        "Whether to work out the orders that each number of hubs can serve. It can take minutes "
        "beyond 600 partner stores, or 60 with capacities.",
        topic="Hubs",
        unset="up to that size",
        example=True,
    )
    mixed_plan: bool = setting(
        False,
        "Whether to also deliver to the homes that no hub serves, and cost home delivery for all. "
        "It needs an unlimited fleet.",
        topic="Hubs",
    )
    max_depots: Count = setting(10, "The most depots to use.", topic="Vans")
    vehicles_per_depot: Count | None = setting(
        None,
        "The most vans at each depot. Each drives one route.",
        topic="Vans",
        unset="no limit",
        example=25,
    )
    horizon_min: float = setting(
        240,
        "The span of the delivery windows, and the longest that a van is out.",
        unit="minutes",
        topic="Vans",
        ge=1,
        le=1440,
    )
    objective: Literal["paid", "drive"] = setting(
        "paid",
        'The time that routes minimize: `"paid"` is driving, waiting and service, and `"drive"` '
        "is the paper's driving alone.",
        topic="Vans",
    )
    engine: Literal["default", "pyvrp", "ortools", "exact"] | None = setting(
        None,
        'The routing engine: also `"pyvrp"`, `"ortools"` or `"exact"`.',
        topic="Solving",
        unset="foodhub's own",
        example="pyvrp",
    )
    time_limit_s: float | None = setting(
        None,
        "Search each routing problem for this long. Results then vary between machines.",
        unit="seconds",
        topic="Solving",
        unset="a fixed amount of work",
        example=10,
        gt=0,
        le=86_400,
    )
    vehicle_usd_per_mile: Dollars = setting(
        0.70, "The whole cost of a van's mile.", unit="$ a mile", topic="Assumptions"
    )

    @model_validator(mode="after")
    def _refuse_contradictions(self) -> Self:
        for key in ("door_min", "hub_visit_min"):
            if getattr(self, key) >= self.horizon_min:
                raise ValueError(
                    f"{key} = {getattr(self, key):g} leaves no time to drive within "
                    f"horizon_min = {self.horizon_min:g}. Shorten the one or lengthen the other."
                )
        if self.mixed_plan and self.vehicles_per_depot is not None:
            raise ValueError(
                "mixed_plan serves everyone, which a limited fleet cannot promise. "
                "Remove mixed_plan or vehicles_per_depot."
            )
        return self

    @property
    def prices(self) -> Prices:
        return Prices(
            self.driver_usd_per_hour,
            self.vehicle_usd_per_mile,
            self.hub_fee_usd_per_order,
            self.hub_usd_per_day,
        )


def seconds(minutes: float) -> int:
    return round(minutes * 60)
