"""The paper's equations 6 to 18 as a mixed-integer program, for small cases.

Vehicle (d, k) leaves depot d, and k is the lowest-numbered stop on its route. Naming vehicles so
leaves no two of them interchangeable, which would make the search repeat itself.
"""

from itertools import permutations

import pulp

from foodhub_opt.highs import one_thread
from foodhub_opt.routing.problem import EngineError, Plan, Route
from foodhub_opt.routing.task import Budget, Task

MAX_STOPS = 10

Arcs = dict[tuple[int, int], pulp.LpVariable]


def solve(task: Task, budget: Budget) -> Plan:
    if task.stops > MAX_STOPS:
        raise EngineError(
            f"The exact engine takes at most {MAX_STOPS} stops, and this problem has "
            f"{task.stops}. Use the default engine."
        )
    model, fleet, served, cost = _formulate(task)
    if task.fleet_is_limited:
        most = -_minimise(model, -served, budget)
        model += served == most
    else:
        model += served == int(task.orders.sum())
    cost_s = _minimise(model, cost, budget)
    routes = [_route(task, depot, arcs) for (depot, _), arcs in fleet.items()]
    return task.plan((route for route in routes if route.stops), cost_s, bound_s=cost_s)


def _formulate(
    task: Task,
) -> tuple[
    pulp.LpProblem, dict[tuple[int, int], Arcs], pulp.LpAffineExpression, pulp.LpAffineExpression
]:
    drive, load, service = task.drive_s.tolist(), task.load.tolist(), task.service_s.tolist()
    opens, closes, day = task.opens_s.tolist(), task.closes_s.tolist(), task.day_s
    stops = range(task.depots, task.depots + task.stops)
    model = pulp.LpProblem("routing")
    start = {i: model.add_variable(f"start_{i}", opens[i], closes[i]) for i in stops}  # (13)
    rank = {i: model.add_variable(f"rank_{i}", 1, task.stops) for i in stops}

    fleet: dict[tuple[int, int], Arcs] = {}
    costs = []
    for d, k in ((d, k) for d in range(task.depots) if task.vehicles[d] for k in stops):
        mine = range(k, stops.stop)
        x = fleet[d, k] = {  # (17), (18)
            (i, j): model.add_variable(f"x_{d}_{k}_{i}_{j}", cat=pulp.LpBinary)
            for i, j in permutations([d, *mine], 2)
            if d in (i, j)
            or (
                opens[i] + service[i] + drive[i][j] <= closes[j]
                and load[i] + load[j] <= task.capacity
            )
        }
        used = _leaving(x, d)
        model += used == _leaving(x, k)
        model += used <= 1  # (9), and with (11) also (10)
        for i in mine:
            model += _leaving(x, i) == pulp.lpSum(x[arc] for arc in x if arc[1] == i)  # (11)
            model += _leaving(x, i) <= used
        model += pulp.lpSum(load[i] * x[i, j] for i, j in x) <= task.capacity * used  # (15)

        leave = model.add_variable(f"leave_{d}_{k}", 0, day)  # (14)
        back = model.add_variable(f"back_{d}_{k}", 0, day)
        for i in mine:
            out, home = drive[d][i], service[i] + drive[i][d]
            model += leave + out <= start[i] + (day + out) * (1 - x[d, i])
            model += start[i] + home <= back + (day + home) * (1 - x[i, d])
        model += back - leave <= task.max_route_s  # (16)
        driving = pulp.lpSum(drive[i][j] * x[i, j] for i, j in x)
        model += back - leave >= driving + pulp.lpSum(service[i] * x[i, j] for i, j in x)
        costs.append(back - leave if task.paid else driving)  # (6)

    for depot, vehicles in enumerate(task.vehicles):
        if vehicles:
            model += pulp.lpSum(_leaving(fleet[depot, k], depot) for k in stops) <= vehicles  # (7)
    visits = [pulp.lpSum(_leaving(x, i) for x in fleet.values()) for i in stops]
    for visit in visits:
        model += visit <= 1  # (8), made an equality by the count of orders served
    for i, j in permutations(stops, 2):
        driven = pulp.lpSum(x[i, j] for x in fleet.values() if (i, j) in x)
        gap = service[i] + drive[i][j]
        slack = max(closes[i] + gap - opens[j], 0)
        model += start[i] + gap <= start[j] + slack * (1 - driven)  # (12)
        # Time alone would allow a loop among stops at one place that take no time to serve.
        model += rank[i] + 1 <= rank[j] + task.stops * (1 - driven)
    served = pulp.lpDot(task.orders[task.depots :].tolist(), visits)
    return model, fleet, served, pulp.lpSum(costs)


def _leaving(x: Arcs, place: int) -> pulp.LpAffineExpression:
    return pulp.lpSum(x[arc] for arc in x if arc[0] == place)


def _minimise(model: pulp.LpProblem, objective: pulp.LpAffineExpression, budget: Budget) -> int:
    model.setObjective(objective)
    model.solve(
        pulp.HiGHS(
            threads=one_thread(),
            msg=False,
            gapRel=0,
            timeLimit=budget.seconds_left(),
            mip_feasibility_tolerance=1e-8,
        )
    )
    if model.sol_status != pulp.LpSolutionOptimal:
        raise EngineError(
            "The exact engine stopped without a proof. Allow more time, or use the default engine."
        )
    return round(objective.value() or 0)


def _route(task: Task, depot: int, x: Arcs) -> Route:
    after = {i: j for (i, j), driven in x.items() if driven.value() > 0.5}
    places = [after.get(depot, depot)]
    while places[-1] != depot:
        places.append(after[places[-1]])
    return task.route(depot, places[:-1])
