"""The stores worth offering to the model: those that a few greedy covers pick."""

import math

import numpy as np

from foodhub_opt.network.earth import Bools, Ints
from foodhub_opt.programs.design.estimates import Estimates, delivery_s, shift_work_s
from foodhub_opt.programs.design.floors import Floors
from foodhub_opt.programs.problem import Problem
from foodhub_opt.units import seconds

ALL_UP_TO = 25  # stores, which the model takes quickly
COVERS = (
    2  # or more, until there are that many stores. Each from the stores that the earlier ones left
)
SURPLUS = 1.25  # a cover stops at this multiple of the vans' time, the budget or `max_hubs`


def shortlist(problem: Problem, times: Estimates, floors: Floors) -> tuple[Ints, Ints]:
    """The stores, and those of the first cover, which are the likeliest hubs."""
    everyone = np.ones(len(problem.totes), bool)
    first = _cover(problem, times, everyone, times.in_range)
    chosen = first | (problem.required & times.in_range)
    if times.in_range.sum() <= ALL_UP_TO:
        return np.flatnonzero(times.in_range), np.flatnonzero(chosen)
    for covers in range(1, ALL_UP_TO):
        if covers >= COVERS and chosen.sum() >= ALL_UP_TO:
            break
        chosen |= _cover(problem, times, everyone, times.in_range & ~chosen)
    for district in range(len(floors.names)):
        chosen |= _cover(problem, times, floors.of_customer == district, times.in_range)
    return np.flatnonzero(chosen), np.flatnonzero(first)


def _cover(problem: Problem, times: Estimates, customers: Bools, offered: Bools) -> Bools:
    """Take in turn the store that adds most customers for what is scarce: hubs, money or time."""
    program, demand, prices = problem.program, problem.demand, problem.program.prices
    by_store, stores = problem.reach.tocsc(), np.arange(len(offered))
    in_delivery = np.maximum(demand.customers_in(problem.room), 1)
    most = in_delivery * problem.is_open.sum(axis=1)
    # A full store takes those who have the fewest others.
    choices = problem.reach @ offered.astype(float)
    left, chosen = customers.astype(float), np.zeros(len(offered), bool)
    hub_usd, day_usd = prices.added_usd(hubs=1), prices.added_usd(hub_days=1)
    second_usd = prices.added_usd(paid_min=1) / seconds(1)
    order_usd = prices.added_usd(hub_orders=1)
    limits = np.array(
        [
            program.most_vans * program.days * shift_work_s(program),
            program.budget_usd - program.coordination_usd_per_year,
            program.max_hubs or math.inf,
        ]
    )
    # The grocers' limit ends a cover too, where there are too many stores to offer them all.
    picks = program.most_vans * program.days * problem.grocer_limit.max(initial=0)
    used, picks_left = (
        np.zeros(3),
        SURPLUS * picks if times.in_range.sum() > ALL_UP_TO else math.inf,
    )
    while (used < SURPLUS * limits).all() and picks_left > 0:
        near = left @ by_store
        people = np.minimum(near, most) * (offered & ~chosen)
        if not people.any():
            break
        deliveries = np.maximum(np.ceil(people / in_delivery), 1)
        orders = people * demand.chance
        time_s = deliveries * delivery_s(problem, times, stores, orders / deliveries)
        usd = hub_usd + deliveries * day_usd + time_s * second_usd + orders * order_usd
        takes = np.stack([time_s, usd, np.ones(len(usd))])
        weight = (left * problem.weight) @ by_store / np.maximum(near, 1)
        # Where no limit is tight, money still decides.
        scarce = (takes / limits[:, None]).sum(axis=0) + usd / max(usd.sum(), 1) * 0.5
        store = np.argmax(people * weight / np.maximum(scarce, 1e-12))
        chosen[store] = True
        used += takes[:, store]
        picks_left -= orders[store]
        own = by_store.indices[by_store.indptr[store] : by_store.indptr[store + 1]]
        own = own[left[own] > 0]
        left[own[np.argsort(choices[own], kind="stable")[: int(people[store])]]] = 0
    return chosen
