"""Combine two plans: some neighboring routes of one take the place of routes of the other."""

import numpy as np

from foodhub_opt.routing.search.plans import Places, Solution

MOST_ROUTES = (
    0.4  # the share of the donor's routes. 0.2 to 0.7 did equally well on the grocery days
)


def crossover(
    parent: Solution, donor: Solution, neighbors: np.ndarray, rng: np.random.Generator
) -> list[Places]:
    """The child's routes. They hold no stop twice, but may leave some out."""
    # Start where the two differ, or the child would be its parent again.
    differing = (parent.previous != donor.previous) & (donor.previous >= 0)
    if not differing.any():
        return parent.tours
    route_of = {stop: k for k, tour in enumerate(donor.tours) for stop in tour[1:].tolist()}
    near = neighbors[rng.choice(np.flatnonzero(differing))].tolist()
    nearest_routes = list(dict.fromkeys(route_of[stop] for stop in near if stop in route_of))
    count = 1 + rng.integers(max(int(MOST_ROUTES * len(donor.tours)), 1))
    given = [donor.tours[k] for k in nearest_routes[:count]]

    taken = np.zeros(len(parent.previous), bool)
    taken[np.concatenate([tour[1:] for tour in given])] = True
    # As many routes go as came: those that lost the largest share of their stops.
    by_loss = sorted(parent.tours, key=lambda tour: -taken[tour].sum() / (len(tour) - 1))
    kept = [tour[~taken[tour]] for tour in by_loss[len(given) :]]
    return given + [tour for tour in kept if len(tour) > 1]
