"""Programs beside the two-step way, and the door search beside PyVRP.

    python -m benchmarks.programs WORKSPACE... [--vans 1 2] [--budget USD...] [--pyvrp]

Each workspace holds a finished run of one county. Times are CPU seconds in one process.
"""

import argparse
import time
from pathlib import Path
from typing import NamedTuple

import duckdb
import numpy as np
import pandas as pd
import pyvrp
from foodhub_opt.programs.door_routes import DrawnWeek
from pyvrp.stop import MaxIterations

from foodhub_opt.execution import Solver
from foodhub_opt.hubs import choose_hubs
from foodhub_opt.network import Roads, walk_pairs
from foodhub_opt.programs import Program
from foodhub_opt.programs.need import find_need
from foodhub_opt.programs.plan import hub_weeks, plan_program
from foodhub_opt.programs.problem import HubProblem
from foodhub_opt.programs.travel import program_legs

HUB_COUNTS = (0.5, 0.75, 1, 1.5, 2)  # for the two-step way, as multiples of the joint plan's
PYVRP_ITERATIONS = 3000


class Inputs(NamedTuple):
    roads: Roads
    customers: pd.DataFrame
    stores: pd.DataFrame
    pairs: pd.DataFrame
    grocers: pd.DataFrame


def read(workspace: Path) -> Inputs:
    with duckdb.connect(workspace / "work" / "build.duckdb", read_only=True) as warehouse:
        pieces, customers, stores, grocers = (
            warehouse.sql(query).df()
            for query in (
                "from raw.road_pieces",
                "select customer_id as id, lon, lat, supermarket_walk_m from customers "
                "where seed = (select min(seed) from customers) order by id",
                "select store_id as id, lon, lat from candidate_stores order by id",
                "select distinct depot_id as id, brand, lon, lat "
                "from intermediate.int_program_grocers where not is_fallback order by id",
            )
        )
    roads = Roads(pieces if len(pieces) else None, traffic=Program().traffic)
    pairs = walk_pairs(roads, customers, stores, Program().walk_m)
    return Inputs(roads, customers, stores.assign(required=False, capacity=None), pairs, grocers)


def two_step(inputs: Inputs, program: Program, hubs: int) -> tuple[int, float]:
    """Cover the most with so many stores. Then choose the grocer, days and trips as usual."""
    need = find_need(inputs.customers, inputs.stores, inputs.pairs, program)
    sites = pd.DataFrame({"store_id": need.stores["id"], "required": False, "capacity": None})
    chosen = inputs.stores["id"].isin(choose_hubs(need.pairs, sites, hubs).hubs["store_id"])
    need = find_need(inputs.customers, inputs.stores[chosen], inputs.pairs, program)
    legs = program_legs(inputs.roads, need.stores, inputs.grocers)
    problem = HubProblem.of(need.stores, inputs.grocers, need.pairs, legs, program)
    best = next(iter(hub_weeks(problem, legs, Solver()).values())).frontier.iloc[-1]
    return int(best["customers_served"]), best["usd_per_year"]


def compare(name: str, inputs: Inputs, program: Program) -> None:
    started = time.process_time()
    row = plan_program(*inputs, program, Solver()).results.iloc[0]
    cpu_s = time.process_time() - started
    limit = program.vans or f"${program.budget_usd:,.0f}"
    if row["status"] != "ok":
        print(f"| {name} | {limit} | {row['status']} |")
        return
    counts = {max(round(share * row["hubs"]), 1) for share in HUB_COUNTS}
    tried = [two_step(inputs, program, hubs) for hubs in sorted(counts)]
    served, usd = min(tried, key=lambda week: (-week[0], week[1]))
    print(
        f"| {name} | {limit} | {row['customers_served']:,} | {row['served_bound']:,} "
        f"| ${row['hub_usd_per_year']:,.0f} | {cpu_s:.1f} s | {served:,} | ${usd:,.0f} |",
        flush=True,
    )


def door_beside_pyvrp(name: str, inputs: Inputs) -> None:
    """One day of 100 orders, with the same windows and vans. PyVRP has no limit on a trip."""
    program = Program(days=1, max_trip_min=480, weekly_order_share=1, van_usd_per_year=0)
    homes = inputs.customers.head(300).sample(100, random_state=0).assign(totes=1)
    drawn = DrawnWeek.draw(inputs.roads, homes, inputs.grocers, program, 0)
    nearest = np.minimum(drawn.shares_s, 1e9).sum(axis=1).argmin()
    drawn = drawn.only(np.flatnonzero(np.isfinite(drawn.shares_s[nearest])), np.array([nearest]))
    started = time.process_time()
    _, usd, fleet = drawn.route(drawn.usual_layout, 1)
    ours_s, ours_usd = time.process_time() - started, (usd - program.coordination_usd_per_year) / 52

    rules, count = fleet.rules, len(drawn.orders)
    order = np.roll(np.arange(count + 1), 1)  # the depot first
    drive_s, drive_m = (matrix[np.ix_(order, order)] for matrix in drawn.travel)
    per_s = round(rules["usd_per_s"] * 1e5)  # PyVRP counts in whole numbers
    least_s, shift_s = int(rules["least_paid_s"]), int(rules["shift_s"])
    vans = pyvrp.VehicleType(
        int(rules["vans"]) + 1,
        capacity=[program.vehicle_capacity],
        fixed_cost=least_s * per_s,
        tw_late=shift_s,
        start_late=0,
        shift_duration=least_s,
        max_overtime=shift_s - least_s,
        unit_overtime_cost=per_s,
        unit_distance_cost=round(rules["usd_per_m"] * 1e5),
        reload_depots=[0],
    )
    stop_s = int(rules["stop_s"])
    clients = [
        pyvrp.Client(place, delivery=[1], service_duration=stop_s, tw_early=opens, tw_late=closes)
        for place, (opens, closes) in enumerate(zip(fleet.opens_s, fleet.closes_s, strict=True), 1)
    ]
    depots = [pyvrp.Depot(0, service_duration=int(rules["load_s"]))]
    locations = [pyvrp.Location(0, 0) for _ in order]
    data = pyvrp.ProblemData(locations, clients, depots, [vans], [drive_m], [drive_s])
    started = time.process_time()
    theirs_usd = (
        pyvrp.solve(data, MaxIterations(PYVRP_ITERATIONS), collect_stats=False).cost() / 1e5
    )
    theirs_s = time.process_time() - started
    print(f"| {name} | ${ours_usd:,.0f} | {ours_s:.1f} s | ${theirs_usd:,.0f} | {theirs_s:.1f} s |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workspaces", type=Path, nargs="+")
    parser.add_argument("--vans", type=int, nargs="*", default=[1])
    parser.add_argument("--budget", type=float, nargs="+", default=[], help="dollars a year")
    parser.add_argument("--pyvrp", action="store_true", help="compare the door search instead")
    arguments = parser.parse_args()
    counties = {workspace.name: read(workspace) for workspace in arguments.workspaces}
    first = next(iter(counties.values()))
    plan_program(*first, Program(effort=0.01), Solver(), details=False)  # compiles
    if arguments.pyvrp:
        print("| County | Our day | CPU | PyVRP's day | CPU |\n" + "|---" * 5 + "|")
        for name, inputs in counties.items():
            door_beside_pyvrp(name, inputs)
        return
    print("| County | Vans or budget | Served | Bound | A year | CPU | Two-step: served | A year |")
    print("|---" * 8 + "|")
    for name, inputs in counties.items():
        for vans in arguments.vans:
            compare(name, inputs, Program(vans=vans))
        for usd in arguments.budget:
            compare(name, inputs, Program(budget_usd_per_year=usd))


if __name__ == "__main__":
    main()
