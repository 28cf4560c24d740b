"""Plan one program for one county."""

from collections.abc import Mapping
from datetime import time
from typing import Any

import pandas as pd

from foodhub_opt.costs import WEEKS
from foodhub_opt.execution import Solver
from foodhub_opt.network import Roads
from foodhub_opt.programs import adopted
from foodhub_opt.programs.budget.grant import grant_tables, income_line
from foodhub_opt.programs.checker import require
from foodhub_opt.programs.checker.plans import check_customers, check_standing_week
from foodhub_opt.programs.dispatch.paths import calls_of, program_paths
from foodhub_opt.programs.hours import ANY_TIME
from foodhub_opt.programs.need import Inputs, Need, complete, find_need
from foodhub_opt.programs.planner import OPTIONS, Plan, Planner
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import ROUNDING, Demand, Program
from foodhub_opt.programs.results import choices, sentences, warnings
from foodhub_opt.programs.results.customers import customer_rows, hub_rows
from foodhub_opt.programs.schedule import Schedule
from foodhub_opt.programs.solves import named, program_bound, program_walks
from foodhub_opt.programs.tables import Kept, ProgramTables
from foodhub_opt.programs.what_if.demand import break_even, start_demand
from foodhub_opt.programs.what_if.modes import Modes, budget_rows, year_usd
from foodhub_opt.programs.what_if.sensitivity import RANGES, start_sensitivity
from foodhub_opt.service import ScenarioError

Rows = dict[str, Any]  # by table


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
    day_start: time = time(8),
    kept: Kept | None = None,
) -> ProgramTables:
    """The week that serves most, then costs least, beside its options and alternatives.

    docs/python.md lists the columns of the inputs. `details` fills the frontier, grocers,
    sensitivity, demand and grant tables, with the break-even, and changes nothing else.
    """
    inputs = complete(customers, stores, pairs, grocers, program)
    _check_required(inputs.stores, program)
    demand, households = _demand(program, customer_share), 1 / (customer_share or 1)
    start_min = 60 * day_start.hour + day_start.minute
    need = fresh_need = find_need(roads, inputs, program, demand, start_min)
    if kept is not None:
        inputs = adopted.with_kept(inputs, kept)
        need = find_need(roads, inputs, program, demand, start_min)
    in_need = len(need.places.customers)
    result: dict[str, Any] = {
        "customers_in_need": in_need,
        "households_in_need": in_need / customer_share if customer_share else None,
        "order_chance": demand.chance,
        "is_adopted": kept is not None,
    }
    if not in_need:
        return _no_need(inputs, need, result, kept)

    problem = Problem(need.places, program, demand)
    bound = solver.start(program_bound, problem)
    planner = own = Planner(problem, solver)
    if kept is not None and len(fresh_need.places.customers):  # the options start afresh
        planner = Planner(Problem(fresh_need.places, program, demand), solver)
    for ways in (program.ways, *OPTIONS.values()):
        planner.start(ways)
    plan = planner.best(program.ways)
    if kept is not None:
        plan = adopted.plan_around(problem, kept, plan, solver)
    elif plan and plan.use.hub_days:
        walked = solver.run(program_walks, plan.problem, plan.solved.customers)
        plan = Plan(plan.problem, plan.solved._replace(customers=walked))
    mode = "hub" if program.ways == ["hub"] else "plan"
    wait_for_modes = Modes.start(mode, plan, solver) if plan else None

    option = choices.best_option(planner)
    best = planner.best(OPTIONS[option]) if option else None
    labels = _labels(stores)
    rows: Rows = {
        "options": choices.option_rows(planner, households),
        "warnings": [*warnings.required_stores(own, plan, labels)],
    }
    status = own.status(program.ways, plan)
    result |= choices.figures(plan, households) | {
        "status": status,
        "served_bound": int(bound().iloc[0, 0]),
        "households_enrolled": plan.served * demand.enrolled if plan else 0,
        "door_alone_served": rows["options"][1]["customers_served"],
        "best_option": option,
        "headline": sentences.headline(option, best, len(planner.problem.totes), households),
    }
    served = named(problem, Schedule.empty(0).to_table())
    if plan and wait_for_modes:
        frontier = choices.start_frontier(planner, plan) if details and kept is None else None
        modes = wait_for_modes()
        served, week = _week(inputs, plan, modes, solver, is_kept=kept is not None)
        rows |= week
        rows["warnings"] += [*warnings.broken_limits(plan, labels), *warnings.districts(own, plan)]
        result |= _costs(modes, served, inputs) | {
            "verdict": sentences.comparison(modes, households)
        }
        # The bound is for the limits, which a kept plan may break, and for the expected cost, which
        # a few drawn weeks may come in under.
        if kept is not None or (program.budget_usd_per_year is not None and demand.chance < 1):
            result["served_bound"] = max(result["served_bound"], plan.served)
        require(plan.served <= result["served_bound"], "more are served than the bound allows")
        if details:
            rows |= _what_if(modes, ranges, not customer_share, solver, result)
            rows["grant"], rows["grant_lines"] = grant_tables(plan.use, program)
            rows["frontier"] = frontier() if frontier else ()
            rows["grocers"] = choices.grocer_rows(planner, plan, others=kept is None)
    else:
        result["verdict"] = sentences.obstacle(status, own, labels)
        if details and best:
            modes = Modes.start("hub" if option == "hub" else "plan", best, solver)()
            rows["demand"] = _what_if(modes, {}, not customer_share, solver, result)["demand"]
    if best:
        rows["warnings"] += warnings.too_small(planner, best)

    earlier = adopted.NOTHING if kept is None else kept
    lost = adopted.lost_hubs(inputs, earlier)
    is_equipped = own.required(program.ways) | (
        need.places.stores["kept"] & ("hub" in program.ways)
    )
    hubs = hub_rows(served, need.places.stores["id"][is_equipped & bool(plan)], demand.chance)
    return ProgramTables.of(
        adopted.brought_up_to_date(earlier, inputs, plan, served, hubs["store_id"]),
        results=[result],
        customers=customer_rows(inputs, need, own, served, lost["customer_id"]),
        hubs=hubs,
        replacements=adopted.replacements(problem, lost, own.survey.stores["is_usable"])
        if len(lost)
        else (),
        **rows,
    )


def _check_required(stores: pd.DataFrame, program: Program) -> None:
    required = stores["id"][stores["required"]]
    if program.max_hubs is not None and len(required) > program.max_hubs:
        raise ScenarioError(
            f"max_hubs is {program.max_hubs}, but {len(required)} stores are required: "
            f"{', '.join(required)}. Raise max_hubs or require fewer."
        )


def _demand(program: Program, customer_share: float | None) -> Demand:
    """Without a `customer_share` the customers are a roster, and all are enrolled."""
    if not customer_share or program.enroll_share is None:
        return Demand(1, program.weekly_order_share)
    if program.enroll_share > customer_share + ROUNDING:
        raise ScenarioError(
            f"enroll_share is {program.enroll_share:g}, but only {customer_share:g} of households "
            "are simulated. Raise the county's customer_share to match."
        )
    return Demand(program.enroll_share / customer_share, program.weekly_order_share)


def _labels(stores: pd.DataFrame) -> pd.Series:
    """What sentences call each store, by id."""
    ids = stores["id"].astype("str")
    names = stores["name"].astype("str") + " (" + ids + ")" if "name" in stores else ids
    return pd.Series(names.fillna(ids).array, ids)


def _no_need(
    inputs: Inputs, need: Need, result: dict[str, Any], kept: Kept | None
) -> ProgramTables:
    nothing = choices.figures(None, 1) | {"status": "no_need"}
    sentence = sentences.headline(None, None, 0, 1)
    rows = inputs.customers.assign(customer_id=inputs.customers["id"], status=need.status.array)
    return ProgramTables.of(
        adopted.NOTHING if kept is None else kept,
        results=[result | nothing | {"served_bound": 0, "verdict": sentence, "headline": sentence}],
        customers=rows,
        options=[nothing | {"option": option} for option in OPTIONS],
    )


def _week(
    inputs: Inputs, plan: Plan, modes: Modes, solver: Solver, is_kept: bool
) -> tuple[pd.DataFrame, Rows]:
    """The customers served, checked against the caller's own tables, and the week's tables."""
    problem, solved = plan.problem, plan.solved
    calls = calls_of(solved.trips, solved.stops, problem.places)
    paths = solver.start(program_paths, problem.places.roads, calls) if len(calls) else tuple
    served = named(problem, solved.customers)
    check_customers(served, inputs.customers, inputs.stores, inputs.pairs, problem.program)
    if not is_kept:
        check_standing_week(
            served, solved.stops, inputs.stores, problem.demand.chance, problem.program
        )
    weeks = {modes.name: solved} | ({"door": modes.door.solved} if modes.door else {})
    stops = pd.concat(week.stops.assign(mode=mode) for mode, week in weeks.items())
    is_open_ended = stops["window_end_min"].fillna(0) >= ANY_TIME // 60
    return served, {
        "trips": pd.concat(week.trips.assign(mode=mode) for mode, week in weeks.items()),
        "stops": stops.assign(window_end_min=stops["window_end_min"].mask(is_open_ended)),
        "budget": budget_rows(modes.uses, plan.orders, problem.program),
        "paths": paths(),
    }


def _costs(modes: Modes, served: pd.DataFrame, inputs: Inputs) -> dict[str, Any]:
    plan, program = modes.plan, modes.plan.problem.program
    usd = year_usd(modes.uses, program)
    return {
        **{f"{mode}_usd_per_year": usd[mode] for mode in usd},
        **{f"{mode}_usd_per_order": usd[mode] / (WEEKS * plan.orders) for mode in usd},
        "income_usd_per_year": income_line(plan.orders, program).usd,
        "cheapest_mode": modes.cheapest(usd),
        "brand": plan.brand,
        "door_brand": modes.door.brand if modes.door else None,
        "door_vans": modes.door.use.vans if modes.door else None,
        "mean_walk_m": served.merge(inputs.pairs)["walk_m"].mean(),
        "most_grocer_orders_per_day": plan.busiest_day,
        "retailer_share": plan.retailer_share,
    }


def _what_if(
    modes: Modes,
    ranges: Mapping[str, tuple[float, float]],
    is_roster: bool,
    solver: Solver,
    result: dict[str, Any],
) -> Rows:
    """The demand and sensitivity tables. Adds what they show to the `result`."""
    waits = start_demand(modes, is_roster, solver), start_sensitivity(modes, ranges, solver)
    (demand, lines), sensitivity = waits[0](), waits[1]()
    volume = result["break_even_orders_per_week"] = break_even(demand, modes)
    result["how_sure"] = sentences.how_sure(modes, demand, volume, sensitivity)
    return {"demand": demand, "demand_budget": lines, "sensitivity": sensitivity}
