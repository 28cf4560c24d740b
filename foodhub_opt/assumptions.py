"""The one table of assumptions. The settings' defaults, the docs and the report all read it."""

from typing import Any, Literal, NamedTuple

from foodhub_opt.settings import setting


class Assumption(NamedTuple):
    label: str
    default: float
    low: float  # the ends of the plausible range
    high: float
    unit: str
    mark: Literal["measured", "published", "our guess"]
    source: str


_ORTEC = "ORTEC's routing instances from a US grocer (EURO Meets NeurIPS 2022)"
_NONE = "No measurement found."

ASSUMPTIONS = {
    "door_min": Assumption(
        "Time at each door",
        *(9.0, 7, 12, "minutes", "measured"),
        f"The median and quartiles of 80,117 stops in {_ORTEC}. They are planning values, not "
        "stopwatch times.",
    ),
    "hub_visit_min": Assumption(
        "Time at each visit to a hub", *(5.0, 2, 10, "minutes", "our guess"), _NONE
    ),
    "hub_order_min": Assumption(
        "Further time at a hub for each order",
        *(1.0, 0.25, 5.6, "minutes", "our guess"),
        "The largest unknown. An extra parcel at a stop takes 0.8 in 13 routes of Amazon's 2021 "
        "routing challenge. If all of the grocer's time that grows with the load applied, it "
        "would be 5.6.",
    ),
    "traffic": Assumption(
        "Delay on the road",
        *(1.0, 0.5, 1.5, "multiples of the usual delay", "measured"),
        "Fitted to car trips in Washington, DC (Uber Movement, about 2016). Rural speeds are not "
        "calibrated, and the range is our guess.",
    ),
    "driver_usd_per_hour": Assumption(
        "A driver's wage and benefits",
        *(30.0, 22, 40, "$ an hour", "our guess"),
        "From a median wage for light truck drivers of about $21 (BLS, May 2024, not confirmed), "
        "with benefits added.",
    ),
    "vehicle_usd_per_mile": Assumption(
        "The whole cost of a van's mile",
        *(0.70, 0.55, 1.0, "$ a mile", "published"),
        "The IRS mileage rate for 2025, which includes depreciation and insurance.",
    ),
    "vehicle_capacity": Assumption(
        "What a van holds",
        *(20, 10, 40, "totes", "measured"),
        f"The best routes in {_ORTEC} carry about 20 orders.",
    ),
    "hub_fee_usd_per_order": Assumption(
        "A hub's fee for each order",
        *(0.50, 0.25, 2, "$ an order", "our guess"),
        "UPS paid its access points $0.50 a parcel in 2014. Nothing found for chilled goods.",
    ),
    "hub_usd_per_day": Assumption(
        "A hub's fee for each delivery day", *(5.0, 0, 20, "$ a day", "our guess"), _NONE
    ),
    "target_fee_usd": Assumption(
        "What a customer pays",
        *(1.0, 0, 5, "$ an order", "our guess"),
        "SNAP benefits cannot pay delivery fees.",
    ),
    "walk_m": Assumption(
        "The longest walk to a hub, one way",
        *(1000, 400, 1600, "meters", "our guess"),
        "The median US walk is half a mile (Yang and Diez-Roux, 2012).",
    ),
    "customer_share": Assumption(
        "The share of households without a car that are simulated as customers",
        *(0.3, 0.1, 0.5, "share", "our guess"),
        "Haider and others (2020) chose it to size their test cases. It is no forecast.",
    ),
    "min_reach_share": Assumption(
        "The least share in reach for hubs to be worthwhile",
        *(0.25, 0.1, 0.5, "share", "our guess"),
        "A rule of thumb.",
    ),
    "enroll_share": Assumption(
        "The share of households without a car that enroll",
        *(0.05, 0.02, 0.3, "share", "our guess"),
        "Roughly 4% of one Brooklyn estate's households ordered from its food club (2019), and "
        "over 30% of residents in Baltimore's senior buildings used theirs.",
    ),
    "weekly_order_share": Assumption(
        "The share of the enrolled who order in a week",
        *(0.2, 0.1, 0.37, "share", "our guess"),
        "Families bought produce boxes in 37% of weeks in New York, and ordered in about 27% with "
        "free credit in Maryland. Baltimore's program averaged 26 orders a week in all.",
    ),
    "first_year_share": Assumption(
        "The first year's share of a full year's orders",
        *(0.5, 0.25, 0.75, "share", "our guess"),
        _NONE,
    ),
    "picking_usd_per_order": Assumption(
        "A grocer's fee for picking an order that our vans carry",
        *(3, 0, 8, "$ an order", "our guess"),
        "Grocers charge $0 to $4 for a pickup order, and a vendor puts the labor at $8 to $10.",
    ),
    "grocer_orders_per_day": Assumption(
        "The most that one supermarket picks",
        *(50, 15, 150, "orders a day", "our guess"),
        "One Kroger averaged 50 to 60 pickups a day. The busiest quarter of supermarkets had about "
        "350 online orders a week in 2021, and the rest about 80.",
    ),
    "membership_usd_per_year": Assumption(
        "A retailer's membership, bought where it is less than a household's fees",
        *(60, 49, 91, "$ a year", "our guess"),
        "Walmart+ Assist is $49 a year, and Instacart+ for EBT $4.99 a month. Columbia, SC paid "
        "$91 a resident.",
    ),
    "retailer_extra_usd_per_order": Assumption(
        "Tips and service fees on a retailer's delivery",
        *(3, 0, 6, "$ an order", "our guess"),
        "SNAP benefits cannot pay them.",
    ),
    "break_min": Assumption(
        "A driver's paid break",
        *(30, 0, 60, "minutes", "our guess"),
        "California requires a 30-minute meal past five hours. Federal law requires none.",
    ),
    "pickup_min": Assumption(
        "The least time from a delivery's end to the hub's closing",
        *(120, 60, 240, "minutes", "our guess"),
        "Baltimore's handover took an hour.",
    ),
    "load_min": Assumption(
        "Loading at the grocer before each trip", *(15, 10, 30, "minutes", "our guess"), _NONE
    ),
    "retailer_fee_usd": Assumption(
        "A retailer's delivery fee",
        *(9, 8, 10, "$ an order", "published"),
        "Walmart charges $8 to $10 without a membership.",
    ),
    "van_usd_per_year": Assumption(
        "A van's lease and insurance", *(12_000, 8_000, 20_000, "$ a year", "our guess"), _NONE
    ),
    "running_usd_per_mile": Assumption(
        "A van's fuel and upkeep", *(0.30, 0.2, 0.5, "$ a mile", "our guess"), _NONE
    ),
    "hub_equipment_usd_per_year": Assumption(
        "Shelves and cold storage at each hub", *(600, 200, 2_000, "$ a year", "our guess"), _NONE
    ),
    "coordination_usd_per_year": Assumption(
        "Running the program, in any mode",
        *(25_000, 10_000, 60_000, "$ a year", "our guess"),
        _NONE,
    ),
}


def assumed(name: str, more: str = "", *, topic: str = "Assumptions", **limits: Any) -> Any:
    """Declare the key of a `Section` that sets this assumption. `more` adds to its label."""
    row = ASSUMPTIONS[name]
    unit = "" if row.unit == "share" else row.unit
    return setting(row.default, f"{row.label}. {more}".strip(), unit=unit, topic=topic, **limits)
