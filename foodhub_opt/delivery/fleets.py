"""Share each depot's vehicles between the parts of a delivery."""

import numpy as np

from foodhub_opt.network.earth import Floats, Ints


def share_fleets(demand: Floats, vehicles_per_depot: int) -> Ints:
    """Vehicles for each part (row) from each depot (column).

    `demand` is the part's load that lies nearest to that depot. A part's total follows its load,
    and comes from its nearest depots as far as their fleets allow.
    """
    # Scale rows and columns in turn. The small floor lets a part draw on any depot.
    share = demand + 0.01 * (demand.mean() + 1)
    load = demand.sum(axis=1, keepdims=True) + 1e-9
    for _ in range(100):
        share *= load / share.sum(axis=1, keepdims=True)
        share /= share.sum(axis=0)
    share *= vehicles_per_depot

    # Spare vehicles go to the parts that rounding has shorted most so far.
    fleets = np.floor(share).astype(np.int64)
    for depot in range(share.shape[1]):
        owed = (share - fleets)[:, : depot + 1].sum(axis=1)
        spare = vehicles_per_depot - fleets[:, depot].sum()
        fleets[np.argsort(-owed, kind="stable")[:spare], depot] += 1
    return fleets
