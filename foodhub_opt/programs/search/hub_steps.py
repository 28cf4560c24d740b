"""Anneal a week of hub deliveries."""

import numpy as np

from foodhub_opt.programs.search.fleet import Fleet, copy, fleet_usd, settle, whole
from foodhub_opt.programs.search.hub_recreate import recreate
from foodhub_opt.programs.search.hub_ruin import Step, ruin
from foodhub_opt.programs.search.pickups import REQUIRED_HUBS, SERVED, Pickups
from foodhub_opt.routing.compiled import entry

REQUIRED_WORTH = 10**7  # in customers: a delivery to a required store comes before any number


@entry
def improve_hubs(
    f: Fleet, p: Pickups, step: Step, temperatures_usd: np.ndarray, customer_usd: float, seed: int
) -> tuple[int, float]:
    """Take a step at each temperature, and leave the best week met: most customers, least cost.

    On the way, a customer is worth `customer_usd`. Gives that week's worth and weekly cost.
    """
    np.random.seed(seed)
    worth = best_worth = p.tally[SERVED] + REQUIRED_WORTH * p.tally[REQUIRED_HUBS]
    usd = best_usd = fleet_usd(f) + p.usd[0]
    idle_shifts = len(f.size) - f.rules.vans * f.rules.days
    start, used = whole(0), len(f.memory) - idle_shifts * f.lists.shape[1] * f.lists.shape[2]
    copy(f.memory, f.saved, start, used)
    copy(f.memory, f.best, start, used)
    for number in range(len(temperatures_usd)):
        if number:
            ruin(f, p, step)
        else:  # fill whatever room there is, as in a new van
            for hub in range(len(step.hubs)):
                step.hubs[hub] = True
            for shift in range(len(step.shifts)):
                step.shifts[shift] = True
        recreate(f, p, step, 2 * np.random.random() ** 2 if number else 0.0)
        new_worth = p.tally[SERVED] + REQUIRED_WORTH * p.tally[REQUIRED_HUBS]
        new_usd = fleet_usd(f) + p.usd[0]
        allowed = new_usd < np.inf and new_usd <= p.limits.budget_usd
        if allowed and (new_worth, best_usd - 1e-9) > (best_worth, new_usd):
            best_worth, best_usd = new_worth, new_usd
            copy(f.memory, f.best, start, used)
        loss_usd = new_usd - usd - customer_usd * (new_worth - worth)
        keep = allowed and loss_usd <= -temperatures_usd[number] * np.log(1 - np.random.random())
        settle(f, keep)
        if keep:
            worth, usd = new_worth, new_usd
    copy(f.best, f.memory, start, used)
    return best_worth, best_usd
