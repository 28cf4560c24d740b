"""What a program's result means, in plain sentences."""

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.programs.program import Program
from foodhub_opt.units import walk_text

CLEARLY_MORE = 1.05  # the door's figure is from one drawn week, and only found to within 2%

_WAYS = {
    "hub": "delivery to hubs",
    "door": "delivery to the door",
    "retailer": "paying a retailer's fee (if one delivers there)",
}


def obstacle(status: str, program: Program) -> str:
    """Why no week was planned."""
    least_usd = program.prices.year_usd(WeeklyUse(program.least_paid_min, vans=1, hubs=1))
    return {
        "no_need": "No customer is in need, so there is nothing to plan.",
        "no_grocer": "No grocer can supply the program: there is none that the roads link to it.",
        "no_hub": (
            f"No store can be a hub: none on the roads is within {walk_text(program.walk_m)} "
            f"of the {program.min_hub_customers:,} customers in need that it takes."
        ),
        "shift_too_short": (
            f"No van can supply a hub within a shift of {program.shift_min:g} minutes and a trip "
            f"of {program.max_trip_min:g}. Lengthen them, or name a nearer grocer."
        ),
        "budget_too_small": (
            f"A budget of ${program.budget_usd:,.0f} a year is too small for one hub. "
            f"Coordination, one van, one shift a week and one hub's equipment cost "
            f"${least_usd:,.0f} before any miles or fees."
        ),
    }[status]


def cheapest(usd: dict[str, float]) -> str:
    """A tie goes to the later mode: a door service that reaches nobody is the retailer's."""
    return min(reversed(usd), key=lambda mode: round(usd[mode], 6))


def comparison(usd: dict[str, float], served: int) -> str:
    """`usd` is each mode's cost for a year."""
    best = cheapest(usd)
    others = " and ".join(f"${usd[mode]:,.0f} for {_WAYS[mode]}" for mode in usd if mode != best)
    return (
        f"For the {served:,} {'customer' if served == 1 else 'customers'} that hubs can serve, "
        f"{_WAYS[best]} costs least: ${usd[best]:,.0f} a year, against {others}."
    )


def picking(orders_per_day: int) -> str:
    return (
        " The cost of picking the orders is left out: a grocer would pick at most "
        f"{orders_per_day:,} a day."
    )


def door_first(door_alone_served: int, served: int) -> str:
    """What comes before the rest, where the door reaches more people than hubs do."""
    if door_alone_served <= served:
        return ""
    is_close = door_alone_served < CLEARLY_MORE * served
    how_many = "about as many" if is_close else "more of those in need"
    return (
        f"Delivery to the door would serve {how_many} with the same vans and budget: "
        f"{door_alone_served:,} against {served:,} at hubs. "
    )
