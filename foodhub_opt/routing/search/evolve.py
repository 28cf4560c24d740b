"""The search from first to last: anneal one plan, or with work to spare, breed several."""

import math

import numpy as np

from foodhub_opt.routing.problem import Plan
from foodhub_opt.routing.search.anneal import Annealer, Cooling
from foodhub_opt.routing.search.crossover import crossover
from foodhub_opt.routing.search.plans import (
    Solution,
    best_solution,
    changed_stops,
    insert_stops,
    start_from,
)
from foodhub_opt.routing.search.state import NONE, State, new_state
from foodhub_opt.routing.search.work import Work
from foodhub_opt.routing.task import Budget, Task

# The comparisons are from six of the benchmark's ten grocery days, at 1.5 to 10 s a solve.
# Starting at 1 did worse, at 5 no better, and ending at 0.15 worse. Starting prices of 0.25 to 1
# did equally well. The room bonus hardly matters there; it is for the counties' full vehicles.
FOUNDER = Cooling(2.0, 0.07, price=0.5, room_bonus=0.4)
CHILD = Cooling(0.4, 0.03, price=2.0)  # starting at 0.15 or 0.9 did worse; prices of 1 to 6 alike
POLISH = Cooling(0.07, 0.03, price=5.0)  # goes on from where a founder ends. Not tuned
FOUNDERS_SHARE = 0.35  # of the work. 0.25 and 0.45 did equally well
POLISH_SHARE = 0.05  # a child is annealed only in part, so the best gains from a last pass
CHILD_STEPS = 20  # for each changed stop. 12 and 30 did equally well
LEAST_STEPS = 1500  # in a cooling, so that a small problem's time does not go to Python
# The population is this times the root of the steps, over the stops: for 300 stops, 5 plans at 3 s
# and 15 at 20 s. Such sizes beat a single plan at both 3 s and 10 s.
SIZE_FACTOR = 3.2
LEAST_SIZE, MOST_SIZE = 4, 30  # not tuned
# As the work runs out, the population shrinks, and its plans may grow more alike.
LAST_SIZE = 3  # not tuned
DIVERSITY = 0.25  # the least distance at first, as a share of the stops. 0.05 did worse than 0.2


def evolve(task: Task, budget: Budget) -> Plan:
    search = _Search(task, budget)
    size = _population_size(task.stops, search.work.steps)
    share = FOUNDERS_SHARE / size if size > 1 else 1 - POLISH_SHARE
    population = [search.annealed(search.first, FOUNDER, share) for _ in range(size)]
    while size > 1 and (spent := search.work.spent()) < 1 - POLISH_SHARE:
        parent, donor = search.rng.choice(len(population), 2, replace=False)
        child = search.child(population[parent], population[donor])
        left = min((1 - spent) / (1 - FOUNDERS_SHARE), 1)
        kept = max(math.ceil(size * left), LAST_SIZE)
        population = survivors([*population, child], kept, DIVERSITY * left * task.stops)
    best = search.annealed(min(population, key=lambda plan: plan.rank), POLISH, POLISH_SHARE)
    service_s = sum(int(task.service_s[tour].sum()) for tour in best.tours) if task.paid else 0
    routes = (task.route(tour[0], tour[1:].tolist()) for tour in best.tours)
    return task.plan(routes, best.cost + service_s)


def survivors(plans: list[Solution], size: int, least_distance: float) -> list[Solution]:
    """The best plans, but one that is too like a better one goes first.

    The distance between two plans is the number of stops that follow different places in them.
    """
    plans = sorted(plans, key=lambda plan: plan.rank)
    while len(plans) > size:
        previous = np.array([plan.previous for plan in plans])
        distances = [(previous[:k] != previous[k]).sum(axis=1).min() for k in range(1, len(plans))]
        closest = int(np.argmin(distances))
        del plans[1 + closest if distances[closest] < least_distance else -1]
    return plans


def _population_size(stops: int, steps: float) -> int:
    wanted = SIZE_FACTOR * math.sqrt(steps) / stops
    size = int(min(wanted, FOUNDERS_SHARE * steps / LEAST_STEPS, MOST_SIZE))
    return size if size >= LEAST_SIZE else 1


class _Search:
    def __init__(self, task: Task, budget: Budget) -> None:
        self._task, self._state = task, new_state(task, budget.seed)
        self.first = _first_plan(task, self._state)
        self.rng = np.random.default_rng(budget.seed)
        self.work = Work(task.stops, budget)
        self._annealer = Annealer(task, self._state, self.work, self.rng)
        self._stops = np.arange(task.depots, len(task.load))

    def annealed(self, start: Solution, cooling: Cooling, share: float) -> Solution:
        start_from(self._state, self._task.vehicles, start.tours)
        self._annealer.cool(cooling, self._stops, share)
        return min(start, best_solution(self._state), key=lambda plan: plan.rank)

    def child(self, parent: Solution, donor: Solution) -> Solution:
        """Cross the two, and anneal where the result differs from the parent."""
        state, vehicles = self._state, self._task.vehicles
        start_from(state, vehicles, crossover(parent, donor, state.neighbors, self.rng))
        if state.spare.min() < 0:  # the donor's routes left from a depot with no vehicle free
            start_from(state, vehicles, parent.tours)
        if not parent.unserved:
            self._annealer.set_prices(CHILD.price)
        missing = self._stops[state.places["route"][self._stops] == NONE]
        insert_stops(state, self.rng.permutation(missing))
        changed = changed_stops(state, parent)
        stops = changed if changed.size else self._stops
        share = max(CHILD_STEPS * len(stops), LEAST_STEPS) / self.work.steps
        self._annealer.cool(CHILD, stops, share)
        child = best_solution(state)
        return child if child.unserved <= parent.unserved else parent


def _first_plan(task: Task, state: State) -> Solution:
    def built(*keys: np.ndarray) -> Solution:
        start_from(state, task.vehicles, [])
        insert_stops(state, task.depots + np.lexsort(keys[::-1]))
        return best_solution(state)

    trip_s = task.round_trips_s().min(axis=0)
    farthest_first = built(-trip_s)
    if not farthest_first.unserved:
        return farthest_first
    # With too few vehicles, insert the cheapest stops first. Later steps only swap nearby stops,
    # so they cannot undo a poor first selection.
    load, orders = task.load[task.depots :], task.orders[task.depots :]
    thrifty = built(load / orders, -load, trip_s) if task.fleet_fill > 1 else built(trip_s)
    return min(farthest_first, thrifty, key=lambda plan: plan.rank)
