"""The summary's lines on who can walk to a supermarket."""

from collections.abc import Iterator
from typing import Any

from dagster_project.errors import listed
from foodhub_opt.units import walk_text

_STORES = """
    select change, list(store_name order by store_name, store_id)
    from (select distinct change, store_id, store_name from changes)
    where change in ('supermarket_opened', 'supermarket_closed') group by all order by all
"""
_CUSTOMERS = """
    select scenario,
        sum(if(change = 'customers_gained_supermarket', figure_after, 0)),
        sum(if(change = 'customers_lost_supermarket', figure_after, 0))
    from changes where change in ('customers_gained_supermarket', 'customers_lost_supermarket')
    group by all order by all
"""


def need_lines(result: dict[str, Any]) -> Iterator[str]:
    served, left_out = result["served_with_supermarket"], result["left_out_with_supermarket"]
    # A stale county's row may come from a release that did not count them.
    if served is None or not result["customers"]:
        return
    accepted, customers = result["accepted_orders"], result["customers"]
    groups = [(served, accepted, "served"), (left_out, customers - accepted, "left out")]
    shares = " and ".join(f"{n:,} of the {of:,} {who}" for n, of, who in groups if of)
    yield (
        f"With a supermarket within {walk_text(result['walk_m'])}: {shares}. "
        f"Customers with none: {customers - served - left_out:,}."
    )


def supermarket_changes(db: Any) -> Iterator[str]:
    for change, names in db.execute(_STORES).fetchall():
        yield f"Supermarkets {change.removeprefix('supermarket_')}: {listed(names)}."
    for scenario, gained, lost in db.execute(_CUSTOMERS).fetchall():
        yield (
            f"Customers who gained a supermarket within their walk in {scenario}: {gained:,.0f}. "
            f"Who lost theirs: {lost:,.0f}."
        )
