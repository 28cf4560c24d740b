"""PyVRP and VROOM as their own users run them. OR-Tools is one of our engines already."""

import math
from dataclasses import replace

from benchmarks.routing.cases import DATA, County, Public
from foodhub_opt.routing import Plan, Problem
from foodhub_opt.routing.task import Task


def stock_pyvrp(case: County | Public, problem: Problem, seconds: float, seed: int) -> Plan | None:
    """From PyVRP's own start. None if it ends with no feasible plan."""
    import pyvrp
    from pyvrp.stop import MaxRuntime

    from foodhub_opt.routing.engines.pyvrp import plan_of, problem_data

    task = _with_ample_fleet(problem)
    if isinstance(case, Public):  # its own reader leaves out limits that the file does not set
        data = pyvrp.read(DATA / case.name, case.rounding)
    else:
        data = problem_data(task)
    result = pyvrp.solve(data, MaxRuntime(seconds), seed, collect_stats=False)
    return plan_of(task, result.best) if result.is_feasible() else None


def stock_vroom(problem: Problem) -> Plan:
    """Run to its end, at the exploration level that comes nearest to a minute."""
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
    level = 5 if task.stops < 200 else 1 if task.stops < 1500 else 0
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
