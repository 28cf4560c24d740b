"""A real week beside the plan's, in sentences that name no household."""

from collections.abc import Iterator

from dagster_project.dispatch.week import Week
from foodhub_opt.costs import WEEKS
from foodhub_opt.units import counted


def figures(week: Week) -> Iterator[str]:
    result, orders = week.plan.result, len(week.orders)
    routed, by_retailer, left_out = map(len, (week.routed, week.by_retailer, week.left_out))
    day = result["planned_on"]
    yield (
        f"Program {result['program']} in {result['county_name']}, as published on "
        f"{day:%b} {day.day}, {day.year}."
    )
    parts = [f"{routed:,} routed on {counted(len(week.trips), 'trip')}"]
    parts += [f"{by_retailer:,} for the retailer"] * (by_retailer > 0)
    parts += [f"{left_out:,} not routed"] * (left_out > 0)
    yield (
        f"This week has {counted(orders, 'order')}, where the plan expects "
        f"{result['orders_per_week']:,.1f}: {', '.join(parts)}."
    )
    each = f", or ${week.usd / served:,.2f} an order" if (served := routed + by_retailer) else ""
    yield (
        f"At assumed prices it costs ${week.usd:,.0f}{each}, with its share of the yearly costs. "
        f"The plan's week costs ${result['usd_per_year'] / WEEKS:,.0f}, or "
        f"${result['usd_per_order']:,.2f} an order."
    )
    # The plan's orders are in proportion to the share, for simulated customers too.
    share, of_served = week.plan.program.weekly_order_share, week.orders["way"].count()
    who = "simulated customer" if result["has_simulated_customers"] else "household"
    yield (
        f"Of the {counted(result['customers_served'], who)} that the plan serves, {of_served:,} "
        f"ordered. That implies weekly_order_share = "
        f"{share * of_served / result['orders_per_week']:.2f}; the plan assumes {share:g}."
    )
    if unplaced := (week.plan.households["status"] == "not_placed").sum():
        yield f"Enrolled, but in no plan for want of a place on the map: {unplaced:,}."
