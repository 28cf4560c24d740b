"""What each mode's week uses, and so its budget."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from foodhub_opt.costs import WEEKS, WeeklyUse
from foodhub_opt.network.tables import table_of_rows
from foodhub_opt.programs.problem import overflow_orders
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.tables import BUDGET


@dataclass(frozen=True, eq=False)
class Mode:
    """One way to serve the customers: its routed weeks, and what it uses besides vans."""

    name: str
    weeks: list[tuple[pd.DataFrame, pd.DataFrame]]  # the trips and stops of each
    besides: WeeklyUse
    planned: Program

    def use(self, program: Program) -> WeeklyUse:
        """The mean week, with its trips held as they are, under this program's service times."""
        if not self.weeks:
            return self.besides
        timed = ["hub_visit_min", "hub_order_min"] if self.name == "hub" else ["door_min"]
        length_min = self._shifts["length_min"]
        for key, count in zip(["load_min", *timed], ["trips", "stops", "orders"], strict=False):
            change_min = getattr(program, key) - getattr(self.planned, key)
            length_min = length_min + change_min * self._shifts[count]
        return self.besides._replace(
            paid_min=float(np.maximum(length_min, program.least_paid_min).sum()) / len(self.weeks),
            miles=float(self._shifts["miles"].sum()) / len(self.weeks),
            vans=self.vans,
        )

    def year_usd(self, program: Program) -> float:
        return program.prices.year_usd(self.use(program))

    @cached_property
    def vans(self) -> int:
        """Vans are kept all year, so the busiest week sets their number."""
        return max((trips["van"].nunique() for trips, _ in self.weeks), default=0)

    @cached_property
    def _shifts(self) -> dict[str, np.ndarray]:
        shifts = pd.concat(
            trips.groupby(["day", "van"])
            .agg(
                length_min=("return_min", "max"),
                trips=("trip", "size"),
                orders=("orders", "sum"),
                miles=("drive_miles", "sum"),
            )
            .assign(stops=stops.groupby(["day", "van"]).size())
            for trips, stops in self.weeks
        )
        return {name: shifts[name].to_numpy(float) for name in shifts}


def hub_mode(
    deliveries: pd.DataFrame,
    trips: pd.DataFrame,
    stops: pd.DataFrame,
    stores: pd.DataFrame,
    program: Program,
) -> Mode:
    """`deliveries` has `store_id` and `customers`. A required store is equipped even if unused."""
    customers, share = deliveries["customers"].to_numpy(), program.weekly_order_share
    room = stores.set_index("id")["room"][deliveries["store_id"]].to_numpy()
    besides = WeeklyUse(
        hubs=int((stores["required"] | stores["id"].isin(deliveries["store_id"])).sum()),
        hub_days=len(deliveries),
        hub_orders=float(customers.sum() * share),
        overflow_orders=float(overflow_orders(customers, room, share).sum()),
    )
    return Mode("hub", [(trips, stops)], besides, program)


def door_mode(
    weeks: list[tuple[pd.DataFrame, pd.DataFrame]], served: int, program: Program
) -> Mode:
    """Orders that no van can reach are left to the retailer, at its fee."""
    reached = np.mean([len(stops) for _, stops in weeks]) if weeks else 0
    missed = float(1 - reached / program.orders_of(served)) * served * program.weekly_order_share
    return Mode("door", weeks, WeeklyUse(retailer_orders=missed), program)


def retailer_mode(served: int, program: Program) -> Mode:
    orders = served * program.weekly_order_share
    return Mode("retailer", [], WeeklyUse(retailer_orders=orders), program)


def budget_table(modes: list[Mode], orders_per_week: float, program: Program) -> pd.DataFrame:
    income = ("customer_fees", WEEKS * orders_per_week, "orders", program.target_fee_usd)
    rows = []
    for mode in modes:
        for line in [*program.prices.budget_lines(mode.use(program)), income]:
            rows.append((mode.name, *line, line[1] * line[3], line is income))
    return table_of_rows(BUDGET, rows)
