"""OR-Tools, PyVRP and VROOM, each with the settings that suit it on these cases."""

import math
import time
from collections import Counter
from dataclasses import replace

from foodhub_opt.routing import Plan, Problem, solve
from foodhub_opt.routing.task import Budget, Task


def guided_ortools(problem: Problem, seconds: float) -> Plan:
    from foodhub_opt.routing.engines import ortools

    return ortools.solve(Task.of(problem), Budget(1, 0, time.monotonic() + seconds), guided=True)


def started_pyvrp(problem: Problem, seconds: float, seed: int) -> Plan:
    """From the plan of a short run of foodhub's search, which is not counted in `seconds`."""
    from foodhub_opt.routing.engines.pyvrp import START_EFFORT, improve

    start = solve(problem, effort=START_EFFORT, seed=seed)
    task = _with_ample_fleet(problem)
    if problem.vehicles is None:
        busiest = max(Counter(route.depot for route in start.routes).values())
        task = replace(task, vehicles=tuple(max(count, busiest + 4) for count in task.vehicles))
    return improve(task, Budget(1, seed, time.monotonic() + seconds), start)


def finished_vroom(problem: Problem) -> Plan:
    """Run to its end, at the exploration level that comes nearest to the others' time."""
    import vroom

    task = _with_ample_fleet(problem)
    model = vroom.Input()
    model.set_durations_matrix("car", task.drive_s.astype("uint32"))
    homes = [depot for depot, vehicles in enumerate(task.vehicles) for _ in range(vehicles)]
    day = vroom.TimeWindow(0, task.day_s)
    for number, depot in enumerate(homes):
        model.add_vehicle(
            vroom.Vehicle(number, depot, depot, capacity=[task.capacity], time_window=day)
        )
    for place in range(task.depots, len(task.load)):
        window = vroom.TimeWindow(int(task.opens_s[place]), int(task.closes_s[place]))
        load = [int(task.load[place])]
        model.add_job(vroom.Job(place, location=place, delivery=load, time_windows=[window]))
    level = 5 if task.stops < 200 else 0
    steps = model.solve(exploration_level=level, nb_threads=1).routes
    visits = steps[steps["type"] == "job"].groupby("vehicle_id")["location_index"]
    routes = [task.route(homes[vehicle], places.tolist()) for vehicle, places in visits]
    return task.plan(routes, sum(map(task.cost_s, routes)))


def _with_ample_fleet(problem: Problem) -> Task:
    """Idle vehicles slow the peers, so an unlimited fleet is what lets any depot serve all."""
    task = Task.of(problem)
    if problem.vehicles is not None:
        return task
    ample = math.ceil(1.25 * task.load.sum() / task.capacity) + 4
    return replace(task, vehicles=(ample,) * task.depots)
