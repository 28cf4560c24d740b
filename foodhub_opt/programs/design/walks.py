"""Choose each delivery's customers, with the least walking that leaves the week as it is."""

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.optimize import linprog

from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import HUB, NONE, Schedule


def least_walking(problem: Problem, schedule: Schedule) -> Schedule:
    """Only like households change places: in totes, and in all that the goals count."""
    at_hub, pairs = schedule.way == HUB, problem.places.pairs
    if not at_hub.any():
        return schedule
    keys = ["totes", "weight", *(["district"] if problem.program.min_district_share else [])]
    kind = problem.places.customers.groupby(keys, dropna=False).ngroup().to_numpy()
    sizes = problem.totes.max() + 1
    seats = schedule.store * sizes + problem.totes  # a hub's places for orders of one size
    seat = pairs["store"].to_numpy() * sizes + problem.totes[pairs["customer"]]
    may_move = (at_hub | ~schedule.is_served)[pairs["customer"]] & np.isin(seat, seats[at_hub])
    pairs, seat = pairs[may_move], seat[may_move]
    customer = pairs["customer"].to_numpy()

    def sums(by: np.ndarray) -> tuple[sparse.csr_array, np.ndarray]:
        row, names = pd.factorize(by)
        return sparse.csr_array((np.ones(len(row)), (row, np.arange(len(row))))), names

    (once, _), (of_seat, seat_names), (of_kind, kinds) = map(sums, (customer, seat, kind[customer]))
    counts = [
        np.bincount(values[at_hub], minlength=names.max() + 1)[names]
        for values, names in ((seats, seat_names), (kind, kinds))
    ]
    # This is a flow, so the simplex method's answer is in whole customers.
    equal = sparse.vstack([of_seat, of_kind]), np.concatenate(counts)
    solved = linprog(pairs["walk_m"], once, np.ones(once.shape[0]), *equal, method="highs-ds")
    if not solved.success:
        raise RuntimeError(f"Customers could not be given to the hubs planned: {solved.message}")

    chosen = np.flatnonzero(solved.x > 0.5)
    new = customer[chosen[np.argsort(seat[chosen], kind="stable")]]
    old = np.flatnonzero(at_hub)[np.lexsort((schedule.day[at_hub], seats[at_hub]))]
    way, store, day = (
        np.where(at_hub, NONE, values) for values in (schedule.way, schedule.store, schedule.day)
    )
    way[new], store[new], day[new] = HUB, schedule.store[old], schedule.day[old]
    return replace(schedule, way=way, store=store, day=day)
