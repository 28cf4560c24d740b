"""How good a program's plan is, how true its budget, and how much memory a large county takes.

    python -m benchmarks.programs WORKSPACE... [--released] [--ways hub door] [--vans 20]
        [--budget USD...] [--households 60000]

Each workspace holds a finished run of one county. `--released` takes the defaults of 3b5b76c.
`--households` makes that many by moving copies of the county's own a little.
"""

import argparse
import resource
import time
from pathlib import Path
from typing import Any, NamedTuple

import duckdb
import numpy as np
import pandas as pd

from dagster_project.settings.changed_defaults import OF_PROGRAMS
from foodhub_opt.costs import WeeklyUse
from foodhub_opt.execution import Solver
from foodhub_opt.network import Roads, walk_pairs
from foodhub_opt.programs import Program
from foodhub_opt.programs.budget.drawn import expected_use, standing_fleet
from foodhub_opt.programs.design.rounds import design_week
from foodhub_opt.programs.dispatch.orders import on_days, to_doors_as_chosen, to_hubs
from foodhub_opt.programs.dispatch.real import EFFORT
from foodhub_opt.programs.dispatch.router import dispatch
from foodhub_opt.programs.dispatch.standing import Standing
from foodhub_opt.programs.need import complete, find_need
from foodhub_opt.programs.plan import plan_program
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import Demand
from foodhub_opt.programs.schedule import DOOR, HUB, NONE

CUSTOMER_SHARE = 0.3


class Inputs(NamedTuple):
    roads: Roads
    customers: pd.DataFrame
    stores: pd.DataFrame
    pairs: pd.DataFrame
    grocers: pd.DataFrame


def read(workspace: Path, households: int | None) -> Inputs:
    """Every candidate store may be a hub, whatever its kind."""
    with duckdb.connect(workspace / "work" / "build.duckdb", read_only=True) as warehouse:
        pieces, customers, stores, pairs, grocers = (
            warehouse.sql(query).df()
            for query in (
                "from raw.road_pieces",
                "select customer_id as id, lon, lat, supermarket_walk_m from customers "
                "where seed = (select min(seed) from customers) order by id",
                "select store_id as id, lon, lat from candidate_stores order by id",
                "select customer_id, store_id, walk_m from raw.walk_pairs",
                "select distinct depot_id as id, brand, lon, lat "
                "from intermediate.int_program_grocers where not is_fallback order by id",
            )
        )
    roads = Roads(pieces if len(pieces) else None, traffic=Program().traffic)
    if households:
        rng = np.random.default_rng(0)
        places = rng.choice(customers[["lon", "lat"]], households)
        lon, lat = (places + rng.normal(0, 0.0005, places.shape)).T
        customers = pd.DataFrame({"id": map(str, range(households)), "lon": lon, "lat": lat})
        pairs = walk_pairs(roads, customers, stores, Program().walk_m)
    return Inputs(roads, customers, stores, pairs, grocers)


def fresh_weeks_usd(problem: Problem, standing: Standing, weeks: int = 52) -> float:
    """Each customer tosses a coin each week, and the week is routed as hard as a real one."""
    program, schedule, fleet = problem.program, standing.schedule, standing_fleet(problem, standing)
    stores, days = np.array(list(schedule.deliveries), int).reshape(-1, 2).T
    rng, uses = np.random.default_rng(52), []
    for _ in range(weeks):
        ordered = rng.random(len(schedule.way)) < problem.demand.chance
        totes = [
            problem.totes[own[ordered[own]]][: problem.room[store]]
            for (store, _), own in schedule.deliveries.items()
        ]
        doors = np.flatnonzero(ordered & (schedule.way == DOOR))
        orders = to_hubs(problem, stores, on_days(days, program.days), totes)
        orders = orders.then(to_doors_as_chosen(problem, schedule, doors, rng))
        week = dispatch(problem, orders, fleet, EFFORT)
        at_hubs, at_doors = np.bincount(orders.is_door[orders.delivery], week.stop_of != NONE, 2)
        use = expected_use(problem, schedule)._replace(
            paid_min=week.paid_min(fleet.is_booked, program.least_paid_min),
            miles=week.miles,
            hub_orders=at_hubs,
            door_orders=at_doors,
            overflow_orders=np.isin(schedule.way[ordered], [HUB, DOOR]).sum() - at_hubs - at_doors,
        )
        uses.append(use)
    return program.prices.year_usd(WeeklyUse(*np.mean(uses, axis=0)))


def budget_error(inputs: Inputs, program: Program, brand: str) -> float:
    demand = Demand((program.enroll_share or 0) / CUSTOMER_SHARE, program.weekly_order_share)
    need = find_need(inputs.roads, complete(*inputs[1:], program), program, demand, 480)
    problem = Problem(need.places, program, demand)
    week = design_week(problem, brand)
    assert week
    return week.usd / fresh_weeks_usd(problem, week.standing) - 1


def measure(name: str, inputs: Inputs, program: Program, is_large: bool) -> None:
    started = time.process_time()
    options: dict[str, Any] = {"customer_share": CUSTOMER_SHARE, "details": is_large}
    row = plan_program(*inputs, program, Solver(), **options).results.iloc[0]
    cpu_s, gigabytes = (
        time.process_time() - started,
        resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6,
    )
    limit = program.vans or f"${program.budget_usd:,.0f}"
    if not row["customers_served"]:
        print(f"| {name} | {limit} | {row['status']} |")
        return
    error = ""
    if row["vans_used"] and not is_large:
        error = f"{budget_error(inputs, program, row['brand']):+.1%}"
    print(
        f"| {name} | {limit} | {row['customers_served']:,} | {row['served_bound']:,} "
        f"| ${row['usd_per_year']:,.0f} | {error} | {cpu_s:.0f} s | {gigabytes:.1f} GB |",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workspaces", type=Path, nargs="+")
    parser.add_argument("--released", action="store_true")
    parser.add_argument("--ways", nargs="+", default=["hub"])
    parser.add_argument("--vans", type=int, nargs="*", default=[1])
    parser.add_argument("--budget", type=float, nargs="+", default=[], help="dollars a year")
    parser.add_argument("--households", type=int)
    arguments = parser.parse_args()
    keys: dict[str, Any] = {"enroll_share": 0.05, "ways": arguments.ways}
    if arguments.released:
        keys |= {key: OF_PROGRAMS[key] for key in OF_PROGRAMS if key in Program.model_fields}
        keys["enroll_share"] = CUSTOMER_SHARE
    limits = [{"vans": vans} for vans in arguments.vans]
    limits += [{"budget_usd_per_year": usd} for usd in arguments.budget]
    print(
        "| County | Vans or budget | Served | Bound | A year | Over 52 fresh weeks | CPU | Peak |"
    )
    print("|---" * 8 + "|")
    for workspace in arguments.workspaces:
        inputs = read(workspace, arguments.households)
        for limit in limits:
            measure(workspace.name, inputs, Program(**keys | limit), bool(arguments.households))


if __name__ == "__main__":
    main()
