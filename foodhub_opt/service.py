"""What scenarios and programs share: their common keys, and their error."""

from foodhub_opt.assumptions import assumed
from foodhub_opt.settings import Count, Dollars, Minutes, Section, setting


class ScenarioError(ValueError):
    """A scenario or a program asks for what the county cannot give."""


class Service(Section):
    """The keys that every kind of plan has."""

    walk_m: float = assumed(
        "walk_m",
        "Candidate stores lie within a mile of a desert, whatever the walk.",
        topic="",
        gt=0,
        le=10_000,
    )
    max_hubs: Count | None = setting(
        None, "The most hubs to open.", topic="Hubs", unset="no limit", example=5
    )
    vehicle_capacity: Count = assumed(
        "vehicle_capacity",
        "An order is one tote unless the orders file says otherwise.",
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
    door_min: Minutes = assumed("door_min")
    hub_visit_min: Minutes = assumed("hub_visit_min")
    hub_order_min: Minutes = assumed("hub_order_min")
    traffic: float = assumed(
        "traffic",
        "At 0, vans drive at a flat speed for each class of road. It is 0 by default in the study, "
        "and in a file with `[speeds_kmh]`.",
        ge=0,
        le=10,
    )
    driver_usd_per_hour: Dollars = assumed("driver_usd_per_hour")
    hub_fee_usd_per_order: Dollars = assumed("hub_fee_usd_per_order")
    hub_usd_per_day: Dollars = assumed("hub_usd_per_day")
