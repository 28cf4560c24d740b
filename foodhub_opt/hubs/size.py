"""Which models the solver is given whole. A node limit does not bound the work at the root."""

from foodhub_opt.hubs.formulation import Goal, Limits, by_price
from foodhub_opt.hubs.reach import Reach

# The most variables, by whether the model has capacities and whether it weighs order costs.
MAX_VARIABLES = {
    (False, False): 30_000,
    (False, True): 12_000,
    (True, False): 15_000,
    (True, True): 2_000,
}


def fits(reach: Reach, goal: Goal, limits: Limits) -> bool:
    priced = by_price(reach, goal, limits)
    if priced and goal == "walk" and reach.has_capacities:
        # The rule against passing a hub makes this hard, and the separate customers make it large.
        return fits(reach, "cost", limits) and fits(reach, "walk", {})
    return variables(reach, goal, priced) <= MAX_VARIABLES[reach.has_capacities, priced]


def variables(reach: Reach, goal: Goal, priced: bool) -> int:
    """About how many a model would have, without the cost of building it."""
    if reach.has_capacities and goal == "walk":
        return sum(len(customer.stores) for customer in reach.customers)
    lists = {customer.stores for customer in reach.customers}
    sets = set(map(frozenset, lists))
    if reach.has_capacities:
        return sum(map(len, lists)) if priced else sum(map(len, sets))
    if goal == "walk" or priced:
        return len({frozenset(near[:end]) for near in lists for end in range(1, len(near) + 1)})
    return len(sets)
