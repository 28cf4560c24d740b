"""Customers whom the model need not tell apart."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import sparse

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.programs.design.estimates import Estimates
from foodhub_opt.programs.design.floors import Floors
from foodhub_opt.programs.problem import Problem

# Door times and weights within this much of each other count as the same.
DOOR_STEP, DOOR_STEP_WITH_HUBS, WEIGHT_STEP = 0.02, 0.15, 0.1


class Groups(NamedTuple):
    of_customer: Ints
    size: Ints
    weight: Floats  # the mean, as are the door's figures
    district: Ints
    by_retailer: Bools
    door_s: Floats  # infinite out of range
    door_m: Floats
    # For each group and store in reach:
    group: Ints
    store: Ints  # a place in the shortlist
    walk_m: Floats


def group_customers(problem: Problem, times: Estimates, floors: Floors, stores: Ints) -> Groups:
    walks_m = problem.walks_m[:, stores]
    near = np.packbits(problem.reach[:, stores].astype(bool).toarray(), axis=1)
    step = DOOR_STEP_WITH_HUBS if len(stores) else DOOR_STEP
    door = np.round(np.log(times.door_s + 1) / step)
    weight = np.round(np.log(problem.weight) / WEIGHT_STEP)
    kind = np.column_stack([door, weight + 0.0, floors.of_customer, problem.by_retailer])
    keys = np.hstack([near, kind.view(np.uint8)])
    of_customer = pd.factorize(np.array([key.tobytes() for key in keys], object))[0]
    _, first, size = np.unique(of_customer, return_index=True, return_counts=True)
    mean = sparse.csr_array((1 / size[of_customer], (of_customer, np.arange(len(of_customer)))))
    group, store = problem.reach[first][:, stores].nonzero()
    return Groups(
        of_customer,
        size,
        mean @ problem.weight,
        floors.of_customer[first],
        problem.by_retailer[first],
        mean @ times.door_s,
        mean @ times.door_m,
        group,
        store,
        (mean @ walks_m).toarray()[group, store],
    )
