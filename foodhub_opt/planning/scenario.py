"""The settings that a scenario's planning reads."""

from typing import Literal, Self

from pydantic import model_validator

from foodhub_opt.assumptions import assumed
from foodhub_opt.costs import Prices
from foodhub_opt.service import Service
from foodhub_opt.settings import Count, Dollars, setting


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
        "with over 600 partner stores, or over 60 with capacities.",
        topic="Hubs",
        unset="yes, for fewer stores than that",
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
        "The length of the delivery day, and the longest that a van is out.",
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
    vehicle_usd_per_mile: Dollars = assumed("vehicle_usd_per_mile")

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
