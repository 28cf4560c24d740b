"""What else the program could be: in other ways, with other grocers, or with more or fewer vans."""

from collections.abc import Callable
from typing import Any

import pandas as pd

from foodhub_opt.programs.planner import OPTIONS, Plan, Planner
from foodhub_opt.programs.solves import program_week

# An option of one way is best if it comes this near to the mix, in customers and cost an order.
NEARLY_ALL, NEARLY_AS_CHEAP = 0.98, 1.02


def option_rows(planner: Planner, households: float) -> list[dict[str, Any]]:
    """`households` is what one customer stands for."""
    rows = []
    for option, ways in OPTIONS.items():
        plan = planner.best(ways)
        rows.append(
            {"option": option, "status": planner.status(ways, plan), **figures(plan, households)}
        )
    return rows


def figures(plan: Plan | None, households: float) -> dict[str, Any]:
    return {
        "customers_served": plan.served if plan else 0,
        "households_served": plan.served * households if plan else 0,
        "orders_per_week": plan.orders if plan else 0,
        "hubs": plan.use.hubs if plan else 0,
        "vans_used": plan.use.vans if plan else 0,
        "usd_per_year": plan.usd if plan else None,
        "usd_per_order": plan.usd_per_order if plan else None,
    }


def best_option(planner: Planner) -> str | None:
    """One that misses a floor, where the mix does not, is never best."""
    mix = planner.best(OPTIONS["mix"])
    if mix is None:
        return None
    is_short = planner.status(OPTIONS["mix"], mix) != "ok"
    near = {
        option: plan.usd_per_order
        for option, ways in OPTIONS.items()
        if len(ways) == 1
        and (plan := planner.best(ways))
        and plan.served >= NEARLY_ALL * mix.served
        and plan.usd_per_order <= NEARLY_AS_CHEAP * mix.usd_per_order
        and (is_short or planner.status(ways, plan) == "ok")
    }
    return min(near, key=near.__getitem__, default="mix")


def grocer_rows(planner: Planner, chosen: Plan, others: bool) -> list[dict[str, Any]]:
    """A row for each brand that was planned, the chosen one first."""
    plans = {chosen.brand: chosen} | {
        brand: plan
        for brand, plan in planner.by_brand(planner.problem.program.ways).items()
        if others and brand != chosen.brand and (not plan or plan.brand)
    }
    return [
        {
            "brand": brand,
            "is_chosen": plan is chosen,
            "depots": plan.solved.vans["base"].nunique() if plan else 0,
            "most_orders_per_day": plan.busiest_day if plan else 0,
            **figures(plan, 1),
        }
        for brand, plan in plans.items()
        if brand
    ]


def start_frontier(planner: Planner, plan: Plan) -> Callable[[], pd.DataFrame]:
    """From one van to two more than the plan uses, with the plan's brand."""
    problem, program, used = planner.problem, planner.problem.program, plan.use.vans
    has_budget_only = program.vans is None and program.budget_usd_per_year is not None
    is_enough = has_budget_only or plan.served >= planner.can_serve(program.ways).sum()
    fleets = range(1, used + 3)
    waits = {
        vans: planner.solver.start(program_week, problem.but(vans=vans), plan.brand)
        for vans in fleets
        if plan.brand and (vans < used or (vans > max(used, program.most_vans) and not is_enough))
    }

    def table() -> pd.DataFrame:
        rows: list[dict[str, Any]] = []
        best = None
        for vans in fleets:
            found = Plan.of(problem, waits[vans]()) if vans in waits else plan
            is_more = found and (not best or found.served > best.served)
            if vans == used or (is_more and found and (vans > used or found.served <= plan.served)):
                best = found
            row = figures(best, 1)
            rows.append(row | {"vans": vans, "usd_per_year": row["usd_per_year"] or 0})
        return pd.DataFrame(rows)

    return table
