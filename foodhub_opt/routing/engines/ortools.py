"""OR-Tools with its default search, as the paper ran it: a first plan, then descent."""

import math
from typing import Any

import numpy as np
from ortools.constraint_solver import pywrapcp, routing_enums_pb2

from foodhub_opt.routing.problem import Plan
from foodhub_opt.routing.task import Budget, Task

STEPS_PER_STOP = 50  # at effort 1; the descent usually reaches its local optimum well before


def solve(task: Task, budget: Budget, *, guided: bool = False) -> Plan:
    """If `guided`, guided local search goes on from the local optimum until the budget ends."""
    # Each vehicle is modeled, so the fleet grows only until a first plan serves every stop.
    size = math.ceil(1.25 * task.load.sum() / task.capacity) + 4
    while True:
        fleet = tuple(min(size, vehicles) for vehicles in task.vehicles)
        search = _Search(task, fleet)
        if not search.first.unserved or fleet == task.vehicles:
            break
        size = math.ceil(1.5 * size)
    plan = search.descend(budget, guided)
    if plan.unserved and budget.seconds_left() != 0:
        # Descent never trades one heavy stop for two light ones unless led there.
        second = _Search(task, fleet, favor_light=True).descend(budget, guided)
        return min(plan, second, key=task.rank)
    return plan


class _Search:
    def __init__(self, task: Task, fleet: tuple[int, ...], favor_light: bool = False) -> None:
        self._task = task
        self._homes = [depot for depot, vehicles in enumerate(fleet) for _ in range(vehicles)]
        self._index = pywrapcp.RoutingIndexManager(
            len(task.load), len(self._homes), self._homes, self._homes
        )
        self._model = _model(task, self._index, fleet, favor_light)
        parameters = pywrapcp.DefaultRoutingSearchParameters()
        parameters.solution_limit = 1
        self._start = self._model.SolveWithParameters(parameters)
        self.first = self._plan(self._start)

    def descend(self, budget: Budget, guided: bool) -> Plan:
        parameters = pywrapcp.DefaultRoutingSearchParameters()
        if guided:
            methods = routing_enums_pb2.LocalSearchMetaheuristic
            parameters.local_search_metaheuristic = methods.GUIDED_LOCAL_SEARCH
        if (seconds := budget.seconds_left()) is None:
            parameters.solution_limit = math.ceil(budget.effort * STEPS_PER_STOP * self._task.stops)
        else:
            parameters.time_limit.FromMilliseconds(math.ceil(1000 * seconds))
        found = self._model.SolveFromAssignmentWithParameters(self._start, parameters)
        return self.first if found is None else self._plan(found)

    def _plan(self, found: Any) -> Plan:
        task, model, routes = self._task, self._model, []
        for vehicle, depot in enumerate(self._homes):
            places, node = [], model.Start(vehicle)
            while not model.IsEnd(node := found.Value(model.NextVar(node))):
                places.append(self._index.IndexToNode(node))
            if places:
                routes.append(task.route(depot, places))
        return task.plan(routes, sum(map(task.cost_s, routes)))


def _model(task: Task, index: Any, fleet: tuple[int, ...], favor_light: bool) -> Any:
    model = pywrapcp.RoutingModel(index)
    model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(task.drive_s.tolist()))
    loads = model.RegisterUnaryTransitVector(task.load.tolist())
    model.AddDimension(loads, 0, task.capacity, True, "load")
    # OR-Tools 9.15 copies a dimension's matrix each time it checks a route, but not a callback's.
    places = [index.IndexToNode(node) for node in range(index.GetNumberOfIndices())]
    busy_s = (task.drive_s + task.service_s[:, None])[np.ix_(places, places)].tolist()
    busy = model.RegisterTransitCallback(lambda here, there: busy_s[here][there])
    model.AddDimension(busy, task.day_s, task.day_s, False, "time")

    clock = model.GetDimensionOrDie("time")
    if task.paid:
        clock.SetSlackCostCoefficientForAllVehicles(1)
    if task.max_route_s < task.day_s:
        for vehicle in range(sum(fleet)):
            clock.SetSpanUpperBoundForVehicle(task.max_route_s, vehicle)
    penalty_s = task.unserved_penalty_s
    for place in range(task.depots, len(task.load)):
        node = index.NodeToIndex(place)
        clock.CumulVar(node).SetRange(int(task.opens_s[place]), int(task.closes_s[place]))
        lightness = 10 * (task.capacity - int(task.load[place])) // task.capacity
        worth = int(task.orders[place]) * (1 + favor_light * lightness)
        model.AddDisjunction([node], worth * penalty_s)
    for depot, vehicles in enumerate(fleet):
        if not vehicles:  # OR-Tools takes a depot where no vehicle starts for a stop
            model.AddDisjunction([index.NodeToIndex(depot)], 0)
            model.ActiveVar(index.NodeToIndex(depot)).SetValue(0)
    return model
