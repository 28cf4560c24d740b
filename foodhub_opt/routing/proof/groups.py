"""The one kind of constraint in the relaxation: how often vehicles must enter a group of stops.

A group needs its load over the capacity, rounded up. Groups are rows of flags over the places.
"""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from foodhub_opt.routing.problem import Route
from foodhub_opt.routing.task import Task

Groups = NDArray[np.bool_]

MOST_ADDED = 20
LEAST_SHORTFALL = 0.05


def first_groups(task: Task) -> Groups:
    """Each stop alone, then all of them together."""
    alone = np.eye(len(task.load), dtype=bool)[task.depots :]
    return np.vstack([alone, alone.any(axis=0)])


def entries_needed(task: Task, groups: Groups) -> NDArray[np.float64]:
    return np.ceil(groups @ task.load / task.capacity)


def legs(task: Task, routes: list[Route]) -> NDArray[np.intp]:
    """Three rows with a column for each leg: its route's number, where it starts and ends."""
    ends = [(r.depot, *(task.depots + stop for stop in r.stops), r.depot) for r in routes]
    return np.array([(n, *leg) for n, places in enumerate(ends) for leg in pairwise(places)]).T


def entries(groups: Groups, route_legs: NDArray[np.intp]) -> csr_array:
    """How often each route, a column, enters each group, a row."""
    route, start, end = route_legs
    group, leg = np.nonzero(~groups[:, start] & groups[:, end])
    return csr_array((np.ones(len(leg)), (group, route[leg])), (len(groups), route[-1] + 1))


def short_groups(task: Task, flow: NDArray[np.float64]) -> Groups:
    """Groups that this flow on the legs enters too seldom, grown greedily from every stop."""
    groups = first_groups(task)[:-1]
    each, between, inflow = np.arange(task.stops), flow + flow.T, flow.sum(axis=0)
    links, entered, load = groups @ between, groups @ inflow, groups @ task.load
    links[:, : task.depots] = -np.inf
    worst, shortfall = groups.copy(), np.zeros(task.stops)
    for _ in range(task.stops - 2):
        added = np.where(groups, -np.inf, links).argmax(axis=1)
        entered += inflow[added] - links[each, added]
        groups[each, added] = True
        links += between[added]
        load += task.load[added]
        short = np.ceil(load / task.capacity) - entered
        worse = short > shortfall + 1e-6
        worst[worse], shortfall[worse] = groups[worse], short[worse]
    order = np.argsort(-shortfall, kind="stable")[: (shortfall > LEAST_SHORTFALL).sum()]
    distinct = {worst[seed].tobytes(): seed for seed in order}
    return worst[list(distinct.values())[:MOST_ADDED]]
