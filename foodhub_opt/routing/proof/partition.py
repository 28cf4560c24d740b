"""Choose among all the routes that a better plan could hold, by set partitioning."""

import highspy
import numpy as np
from scipy.sparse import csr_array, vstack

from foodhub_opt.highs import one_thread
from foodhub_opt.routing.problem import Route
from foodhub_opt.routing.proof.groups import entries, entries_needed, legs
from foodhub_opt.routing.proof.listing import list_routes
from foodhub_opt.routing.proof.pricing import Prices
from foodhub_opt.routing.task import Task

MAX_ENTRIES = 6_000  # stops, summed over the routes offered to the solver
MAX_NODES = 30
ATTEMPTS = 4


def best_partition(task: Task, start: list[Route], prices: Prices) -> tuple[list[Route], float]:
    """Routes no costlier than `start`, and a lower bound that equals their cost if it is proven."""
    start_s = sum(map(task.cost_s, start))
    limit_s = start_s - prices.floor_s
    if limit_s < 0.9:
        return start, prices.floor_s
    for _ in range(ATTEMPTS):
        if (listed := list_routes(task, prices, limit_s)) is not None:
            break
        limit_s /= 3
    else:
        return start, prices.floor_s
    fit = int((np.cumsum([len(entry.route.stops) for entry in listed]) <= MAX_ENTRIES).sum())
    if fit < len(listed):
        listed, limit_s = listed[:fit], listed[fit].reduced_s

    routes = start + [entry.route for entry in listed]
    costs_s = [*map(task.cost_s, start), *(entry.cost_s for entry in listed)]
    mip = _model(task, prices, routes, costs_s)
    mip.setSolution(len(start), np.arange(len(start), dtype=np.int32), np.ones(len(start)))
    mip.run()
    info = mip.getInfo()
    if info.objective_function_value < start_s - 0.5:
        start = [r for r, x in zip(routes, mip.getSolution().col_value, strict=True) if x > 0.5]
    # A plan either keeps to the listed routes, or holds one whose reduced cost is over the limit.
    return start, max(prices.floor_s, min(info.mip_dual_bound, prices.floor_s + limit_s))


def _model(task: Task, prices: Prices, routes: list[Route], costs_s: list[int]) -> highspy.Highs:
    mip = highspy.Highs()
    mip.setOptionValue("threads", one_thread())
    mip.silent()
    mip.setOptionValue("mip_rel_gap", 0.0)
    mip.setOptionValue("mip_max_nodes", MAX_NODES)
    # The start is already good, so the solver's own searches for one would be wasted work.
    for search in "rins", "rens", "root_reduced_cost", "feasibility_jump":
        mip.setOptionValue(f"mip_heuristic_run_{search}", False)
    mip.setOptionValue("mip_allow_restart", False)
    mip.setOptionValue("mip_pscost_minreliable", 0)
    mip.setOptionValue("presolve", "off")

    # Stops are entered exactly once. Of the other groups, those with a price tighten the model.
    binding = prices.entry_s > 0
    binding[: task.stops + 1] = True
    groups = prices.groups[binding]
    count, depots = len(routes), [route.depot for route in routes]
    fleets = csr_array(np.arange(task.depots)[:, None] == depots)
    table = vstack([entries(groups, legs(task, routes)), fleets], format="csr")
    least = np.append(entries_needed(task, groups), np.zeros(task.depots))
    most = np.append(np.where(np.arange(len(groups)) < task.stops, 1, np.inf), task.vehicles)

    columns = np.arange(count, dtype=np.int32)
    mip.addVars(count, np.zeros(count), np.ones(count))
    mip.changeColsCost(count, columns, np.array(costs_s, float))
    mip.changeColsIntegrality(count, columns, np.full(count, highspy.HighsVarType.kInteger))
    mip.addRows(len(least), least, most, table.nnz, table.indptr, table.indices, table.data)
    return mip
