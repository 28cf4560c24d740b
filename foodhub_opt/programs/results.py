"""Fill a program's tables from its planned weeks."""

from typing import Any

import numpy as np
import pandas as pd

from foodhub_opt.costs import WEEKS
from foodhub_opt.network.tables import table, table_of_rows
from foodhub_opt.programs.budget import Mode, hub_mode
from foodhub_opt.programs.hub_week import HubWeek
from foodhub_opt.programs.need import Need
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.tables import CUSTOMERS, GROCERS, HUBS, RESULTS


def results_table(figures: dict[str, Any]) -> pd.DataFrame:
    """Of the figures not given, counts are 0 and the rest are null."""
    row = [
        figures.get(name, 0 if kind in ("int64", "float64") else None)
        for name, kind in RESULTS.items()
    ]
    return table_of_rows(RESULTS, [tuple(row)])


def cost_figures(modes: list[Mode], orders_per_week: float, program: Program) -> dict[str, float]:
    figures = {"income_usd_per_year": WEEKS * orders_per_week * program.target_fee_usd}
    for mode in modes:
        usd = figures[f"{mode.name}_usd_per_year"] = mode.year_usd(program)
        figures[f"{mode.name}_usd_per_order"] = usd / (WEEKS * orders_per_week)
    return figures


def customers_table(need: Need, in_range: list[str], served: pd.DataFrame) -> pd.DataFrame:
    """`in_range` has the ids of the stores that a van could reach."""
    status, pairs = need.status.copy(), need.pairs
    for reason, ids in [
        ("served", served["customer_id"]),
        ("hubs_full", pairs["customer_id"][pairs["store_id"].isin(served["store_id"])]),
        ("no_hub_opened", pairs["customer_id"][pairs["store_id"].isin(in_range)]),
        ("out_of_range", pairs["customer_id"]),
    ]:
        status[status.isna() & status.index.isin(ids)] = reason
    rows = served.set_index("customer_id").reindex(status.index)
    return table(CUSTOMERS, customer_id=status.index, status=status, **dict(rows.items()))


def hubs_table(served: pd.DataFrame, stores: pd.DataFrame, program: Program) -> pd.DataFrame:
    ids = stores["id"][stores["required"] | stores["id"].isin(served["store_id"])]
    hubs = served.groupby("store_id")["day"].agg(["size", "nunique"]).reindex(ids, fill_value=0)
    return table(
        HUBS,
        store_id=ids,
        customers=hubs["size"],
        days=hubs["nunique"],
        orders_per_week=hubs["size"] * program.weekly_order_share,
    )


def busiest_day(week: HubWeek) -> int:
    """The most orders that one grocer hands over in a day."""
    return int(week.trips.groupby(["depot_id", "day"])["orders"].sum().max())


def grocers_table(weeks: dict[str, HubWeek], need: Need, program: Program) -> pd.DataFrame:
    """A row for each brand's week, the best first."""
    rows: list[tuple[Any, ...]] = []
    for brand, week in weeks.items():
        served = int(week.deliveries["customers"].sum())
        if not served:
            rows.append((brand, False, 0, 0, 0, 0, 0, None, None))
            continue
        mode = hub_mode(week.deliveries, week.trips, week.stops, need.stores, program)
        usd, trips = mode.year_usd(program), week.trips
        sizes = (
            served,
            mode.besides.hubs,
            mode.vans,
            trips["depot_id"].nunique(),
            busiest_day(week),
        )
        rows.append((brand, not rows, *sizes, usd, usd / (WEEKS * mode.besides.hub_orders)))
    return table_of_rows(GROCERS, rows)


def frontier_table(week: HubWeek, larger: HubWeek, vans: int) -> pd.DataFrame:
    """The program's own rows, then those of the same search with more vans, up to `vans`."""
    more = larger.frontier["vans_used"] > len(week.frontier)
    rows = pd.concat([week.frontier, larger.frontier[more]])
    # The search stops at the first van that it leaves idle, so its last row holds from there on.
    rows = rows.iloc[np.minimum(np.arange(vans), len(rows) - 1)]
    return rows.assign(vans=np.arange(1, vans + 1)).reset_index(drop=True)
