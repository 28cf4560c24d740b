"""Plan one program for one county."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from foodhub_opt.execution import Solver
from foodhub_opt.network import Roads
from foodhub_opt.network.tables import by_id, table
from foodhub_opt.programs import results, verdict
from foodhub_opt.programs.assignment import assign_customers
from foodhub_opt.programs.bound import program_bound
from foodhub_opt.programs.budget import Mode, budget_table, door_mode, hub_mode, retailer_mode
from foodhub_opt.programs.checker import check_hub_week
from foodhub_opt.programs.door_week import (
    WEEKS_DRAWN,
    program_door_alone,
    program_door_brand,
    program_door_week,
)
from foodhub_opt.programs.hub_week import HubWeek, program_hub_week
from foodhub_opt.programs.need import Need, find_need
from foodhub_opt.programs.paths import calls_of, program_paths
from foodhub_opt.programs.problem import HubProblem
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.sensitivity import RANGES, sensitivity_table
from foodhub_opt.programs.shares import direct_shares, rank_brands
from foodhub_opt.programs.tables import COLUMNS, CUSTOMERS, ProgramTables
from foodhub_opt.programs.travel import NO_WAY, program_legs

BRANDS_PLANNED = 3


def plan_program(
    roads: Roads,
    customers: pd.DataFrame,
    stores: pd.DataFrame,
    pairs: pd.DataFrame,
    grocers: pd.DataFrame,
    program: Program,
    solver: Solver,
    *,
    customer_share: float | None = None,
    details: bool = True,
    ranges: Mapping[str, tuple[float, float]] = RANGES,
) -> ProgramTables:
    """The week of hub deliveries that serves most, then costs least, beside its alternatives.

    docs/programs.md lists the columns of the inputs. `details` fills the frontier, grocers and
    sensitivity tables, and changes nothing in the others.
    """
    customers, stores = by_id(customers), by_id(stores).astype({"required": bool})
    grocers = by_id(grocers)[["id", "brand", "lon", "lat"]].astype({"brand": "str"})
    need = find_need(customers, stores, pairs, program)
    in_need = len(need.customers)
    figures: dict[str, Any] = {
        "customers_in_need": in_need,
        "households_in_need": in_need / customer_share if customer_share else None,
    }
    if not in_need or grocers.empty:
        return _unplanned("no_grocer" if in_need else "no_need", figures, need, [], program)
    door_alone = solver.start(program_door_alone, roads, need.customers, grocers, program)

    status = "no_hub"
    in_range: list[str] = []
    if len(need.pairs):
        legs = solver.run(program_legs, roads, need.stores[["id", "lon", "lat"]], grocers)
        inputs = (need.stores, grocers, need.pairs, legs)
        problem = HubProblem.of(*inputs, program)
        bound = solver.start(program_bound, *inputs, program)
        weeks = hub_weeks(problem, legs, solver)
        figures["served_bound"] = bound().iloc[0, 0]
        status, in_range = _status(problem, weeks)
    figures["door_alone_served"] = int(door_alone().iloc[0, 0])
    if status != "ok":
        return _unplanned(status, figures, need, in_range, program)

    brand, week = next(iter(weeks.items()))
    vans = week.trips["van"].nunique()
    larger = None
    if details and len(week.frontier) == program.most_vans < vans + 2:
        more = program.model_copy(update={"vans": vans + 2})
        larger = solver.start(program_hub_week, *inputs, more, brand)
    paths = solver.start(program_paths, roads, calls_of(week.trips, week.stops, stores, grocers))
    served = assign_customers(week.deliveries, need.stores, need.pairs, program)
    deliveries = served.groupby(["store_id", "day"]).size().reset_index(name="customers")
    hub = hub_mode(deliveries, week.trips, week.stops, need.stores, program)
    homes = need.customers[need.customers["id"].isin(served["customer_id"])]
    door, figures["door_brand"] = _door(roads, homes, grocers, program, solver)
    modes = [hub, door, retailer_mode(len(served), program)]

    usd = {mode.name: mode.year_usd(program) for mode in modes}
    if door.vans <= program.most_vans and usd["door"] <= program.budget_usd:
        reached = math.floor(
            len(served) - door.besides.retailer_orders / program.weekly_order_share
        )
        figures["door_alone_served"] = max(figures["door_alone_served"], reached)
    busiest = results.busiest_day(week)
    first = verdict.door_first(figures["door_alone_served"], len(served))
    figures |= results.cost_figures(modes, hub.besides.hub_orders, program) | {
        "status": status,
        "verdict": first + verdict.comparison(usd, len(served)) + verdict.picking(busiest),
        "cheapest_mode": verdict.cheapest(usd),
        "brand": brand,
        "customers_served": len(served),
        "orders_per_week": hub.besides.hub_orders,
        "hubs": hub.besides.hubs,
        "vans_used": vans,
        "mean_walk_m": served["walk_m"].mean(),
        "most_grocer_orders_per_day": busiest,
        "door_vans": door.vans,
    }
    trips, stops = zip(*hub.weeks, *door.weeks[:1], strict=True)
    tables = _empty_tables()._replace(
        results=results.results_table(figures),
        customers=results.customers_table(need, in_range, served),
        hubs=results.hubs_table(served, need.stores, program),
        trips=pd.concat(trips, ignore_index=True),
        stops=pd.concat(stops, ignore_index=True),
        budget=budget_table(modes, hub.besides.hub_orders, program),
        paths=paths(),
    )
    drive = problem.travel.by_id(problem.stores, problem.grocers)
    check_hub_week(tables, customers, stores, pairs, grocers, drive, program)
    if not details:
        return tables
    return tables._replace(
        frontier=results.frontier_table(week, larger() if larger else week, vans + 2),
        grocers=results.grocers_table(weeks, need, program),
        sensitivity=sensitivity_table(modes, program, ranges),
    )


def hub_weeks(problem: HubProblem, legs: pd.DataFrame, solver: Solver) -> dict[str, HubWeek]:
    """The weeks of the most promising brands, the best first."""
    program, shares = problem.program, direct_shares(problem)
    brands = rank_brands(
        shares.seconds, shares.size, problem.brands, program.most_vans, program.week_s
    )
    inputs = (problem.stores, problem.grocers, problem.pairs, legs, program)
    started = {b: solver.start(program_hub_week, *inputs, b) for b in brands[:BRANDS_PLANNED]}
    weeks = {brand: wait() for brand, wait in started.items()}
    required = problem.stores["id"][problem.stores["required"]]

    def goals(brand: str) -> tuple[int, int, float]:
        week = weeks[brand]
        served, usd = week.frontier[["customers_served", "usd_per_year"]].iloc[-1]
        return -required.isin(week.deliveries["store_id"]).sum(), -served, round(usd, 4)

    return {brand: weeks[brand] for brand in sorted(weeks, key=goals)}


def _status(problem: HubProblem, weeks: dict[str, HubWeek]) -> tuple[str, list[str]]:
    """And the stores that a van could supply."""
    program = problem.program
    round_trips_s = problem.travel.round_trips_s(len(problem.stores)).min(axis=0)
    in_range = problem.stores["id"][problem.in_range(round_trips_s)]
    if any(len(week.deliveries) for week in weeks.values()):
        status = "ok"
    elif round_trips_s.min() >= NO_WAY:
        is_on_road = np.diag(problem.travel.seconds)[: len(problem.stores)] == 0
        status = "no_grocer" if is_on_road.any() else "no_hub"
    elif len(in_range) and program.budget_usd < math.inf:
        status = "budget_too_small"
    else:
        status = "shift_too_short"
    return status, in_range.tolist()


def _door(
    roads: Roads, homes: pd.DataFrame, grocers: pd.DataFrame, program: Program, solver: Solver
) -> tuple[Mode, str | None]:
    """Delivery to these homes, and the brand that suits it."""
    brand = next(
        iter(solver.run(program_door_brand, roads, homes, grocers, program)["brand"]), None
    )
    if brand is None:
        return door_mode([], len(homes), program), None
    inputs = (roads, homes, grocers[grocers["brand"] == brand], program)
    started = [solver.start(program_door_week, *inputs, week) for week in range(WEEKS_DRAWN)]
    return door_mode([wait() for wait in started], len(homes), program), brand


def _unplanned(
    status: str, figures: dict[str, Any], need: Need, in_range: list[str], program: Program
) -> ProgramTables:
    sentence = verdict.obstacle(status, program)
    sentence = verdict.door_first(figures.get("door_alone_served", 0), 0) + sentence
    nobody = table(CUSTOMERS).drop(columns="status")
    return _empty_tables()._replace(
        results=results.results_table(figures | {"status": status, "verdict": sentence}),
        customers=results.customers_table(need, in_range, nobody),
    )


def _empty_tables() -> ProgramTables:
    return ProgramTables(*map(table, COLUMNS))
