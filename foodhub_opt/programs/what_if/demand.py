"""What an order costs if fewer or more come, and the volume from which the plan is cheapest."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from foodhub_opt.costs import WEEKS
from foodhub_opt.execution import Solver
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import Demand
from foodhub_opt.programs.tables import DEMAND, DEMAND_BUDGET, typed
from foodhub_opt.programs.what_if.modes import Modes, budget_rows, year_usd

MULTIPLES = (0.25, 0.5, 1, 2, 4)


def start_demand(
    modes: Modes, is_roster: bool, solver: Solver
) -> Callable[[], tuple[pd.DataFrame, pd.DataFrame]]:
    """A row for each multiple, and the budget lines behind it."""
    problem = modes.plan.problem
    demands = {multiple: _scaled(problem.demand, multiple, is_roster) for multiple in MULTIPLES}
    waits = {
        demand: modes.start_what_if(
            solver,
            partial(Problem.but, demand=demand),
            set() if demand == problem.demand else {modes.name, "door"},
        )
        for demand in reversed(dict.fromkeys(demands.values()))  # the longest solves first
    }

    def tables() -> tuple[pd.DataFrame, pd.DataFrame]:
        rows, lines = [], []
        for multiple, demand in demands.items():
            uses, orders = waits[demand](), modes.plan.served * demand.chance
            usd = year_usd(uses, problem.program)
            lines += [(multiple, *line) for line in budget_rows(uses, orders, problem.program)]
            each = [
                usd.get(mode, np.nan) / (WEEKS * orders)
                for mode in (modes.name, "door", "retailer")
            ]
            rows.append(
                (
                    multiple,
                    orders,
                    usd[modes.name],
                    *each,
                    modes.cheapest(usd),
                    uses[modes.name].vans,
                )
            )
        return typed(DEMAND, rows), typed(DEMAND_BUDGET, lines)

    return tables


def _scaled(demand: Demand, multiple: float, is_roster: bool) -> Demand:
    """Nobody orders more than once a week."""
    if is_roster:
        return demand._replace(weekly_share=min(demand.weekly_share * multiple, 1))
    return demand._replace(enrolled=min(demand.enrolled * multiple, 1 / demand.weekly_share))


def break_even(demand: pd.DataFrame, modes: Modes) -> float | None:
    """Between two rows, each mode's cost a year is taken to run straight."""
    if not modes.rivals:
        return None
    orders, least = demand["orders_per_week"].to_numpy(), 0.0
    for mode in modes.rivals:
        saved = (demand[f"{mode}_usd_per_order"] - demand["usd_per_order"]).to_numpy(float) * orders
        if saved[-1] < 0:
            return None
        if len(costlier := np.flatnonzero(saved < 0)):
            rows = [costlier[-1], costlier[-1] + 1]
            least = max(least, float(np.interp(0, saved[rows], orders[rows])))
    return max(least, float(orders[0]))
