"""OR-Tools with its default search, as the paper ran it: a first plan, then descent."""

import math

from ortools.constraint_solver import pywrapcp

from foodhub_opt.routing.problem import EngineError, Plan
from foodhub_opt.routing.task import Budget, Task, rank

STEPS_PER_STOP = 50  # at effort 1; the descent usually reaches its local optimum well before


def solve(task: Task, budget: Budget) -> Plan:
    # Each vehicle is modelled, so an unlimited fleet starts ample and grows if it falls short.
    size = 2 * math.ceil(task.load.sum() / task.capacity) + 4
    while True:
        fleet = tuple(min(size, vehicles) for vehicles in task.vehicles)
        plan = _search(task, budget, fleet)
        if not plan.unserved:
            return plan
        if fleet == task.vehicles and budget.seconds_left() == 0:
            return plan
        if fleet == task.vehicles:
            # Descent never trades one heavy stop for two light ones unless led there.
            light = _search(task, budget, fleet, favour_light=True)
            return min(plan, light, key=rank)
        size *= 2


def _search(task: Task, budget: Budget, fleet: tuple[int, ...], favour_light: bool = False) -> Plan:
    homes = [depot for depot, vehicles in enumerate(fleet) for _ in range(vehicles)]
    index = pywrapcp.RoutingIndexManager(len(task.load), len(homes), homes, homes)
    model = pywrapcp.RoutingModel(index)
    model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(task.drive_s.tolist()))
    loads = model.RegisterUnaryTransitVector(task.load.tolist())
    model.AddDimension(loads, 0, task.capacity, True, "load")
    busy = model.RegisterTransitMatrix((task.drive_s + task.service_s[:, None]).tolist())
    model.AddDimension(busy, task.day_s, task.day_s, False, "time")

    clock = model.GetDimensionOrDie("time")
    if task.paid:
        clock.SetSlackCostCoefficientForAllVehicles(1)
    if task.max_route_s < task.day_s:
        for vehicle in range(len(homes)):
            clock.SetSpanUpperBoundForVehicle(task.max_route_s, vehicle)
    penalty_s = task.unserved_penalty_s
    for place in range(task.depots, len(task.load)):
        node = index.NodeToIndex(place)
        clock.CumulVar(node).SetRange(int(task.opens_s[place]), int(task.closes_s[place]))
        lightness = 10 * (task.capacity - int(task.load[place])) // task.capacity
        model.AddDisjunction([node], penalty_s * (1 + favour_light * lightness))
    for depot, vehicles in enumerate(fleet):
        if not vehicles:  # OR-Tools takes a depot where no vehicle starts for a stop
            model.AddDisjunction([index.NodeToIndex(depot)], 0)
            model.ActiveVar(index.NodeToIndex(depot)).SetValue(0)

    parameters = pywrapcp.DefaultRoutingSearchParameters()
    if (seconds := budget.seconds_left()) is None:
        parameters.solution_limit = task.stops + math.ceil(
            budget.effort * STEPS_PER_STOP * task.stops
        )
    else:
        parameters.time_limit.FromMilliseconds(math.ceil(1000 * seconds))
    found = model.SolveWithParameters(parameters)
    if found is None:
        raise EngineError("OR-Tools found no plan. Allow more time, or use the default engine.")

    routes = []
    for vehicle, depot in enumerate(homes):
        places, node = [], model.Start(vehicle)
        while not model.IsEnd(node := found.Value(model.NextVar(node))):
            places.append(index.IndexToNode(node))
        if places:
            routes.append(task.route(depot, places))
    return task.plan(routes, sum(map(task.cost_s, routes)))
