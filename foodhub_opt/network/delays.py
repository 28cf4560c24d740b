"""The time that junctions and traffic add to cruising, from the layout of the roads alone.

Both grow with how built up a place is, which shows in the number of crossings around it.
The figures are fitted to measured trips in one city: see benchmarks/trip_times.py.
"""

from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.network.joining import components
from foodhub_opt.network.roads import ROLES

# In a fully built-up place.
CROSSING_S = 20
MOTORWAY_S_PER_KM = 30
# A place is fully built up with this many crossings within this distance.
BUILT_UP_CROSSINGS = 25
AROUND_M = 500
# Junctions this close along the road are one crossing, as on a divided road or a roundabout.
CROSSING_WIDTH_M = 40

_SAMPLE_M = 100
_STREET, _RAMP, _MOTORWAY = map(ROLES.index, ("street", "ramp", "motorway"))


class Layout(NamedTuple):
    space: Floats  # each node, in earth-centered meters
    ends: Ints  # each piece's two nodes
    length_m: Floats
    role: Ints  # a position in ROLES
    can_stop: Bools


def delays_s(layout: Layout) -> Floats:
    """The delay on each piece. A crossing's is split between the pieces into and out of it."""
    space, ends, length_m, role, _ = layout
    has_junctions = np.isin(role, [_STREET, _RAMP])
    is_junction = _junctions(layout)
    at_junction = is_junction[ends] & has_junctions[:, None]
    is_inside = _inside_a_crossing(layout, has_junctions, at_junction)

    crossing = components(ends[is_inside, 0], ends[is_inside, 1], len(space))[is_junction]
    crossings = KDTree(space[is_junction][np.unique(crossing, return_index=True)[1]])

    def built_up(places: Floats) -> Floats:
        around = crossings.query_ball_point(places, AROUND_M, return_length=True)
        return np.minimum(around / BUILT_UP_CROSSINGS, 1)

    junction_s = np.zeros(len(space))
    junction_s[is_junction] = CROSSING_S * built_up(space[is_junction])
    delay_s = (junction_s[ends] / 2 * at_junction).sum(axis=1) * ~is_inside

    # A motorway's piece may run from a town far into the country, so it is sampled all along.
    steps = np.ceil(length_m / _SAMPLE_M).astype(np.int64) * np.isin(role, [_RAMP, _MOTORWAY])
    piece = np.repeat(np.arange(len(ends)), steps)
    along = (np.arange(len(piece)) - (steps.cumsum() - steps)[piece] + 0.5) / steps[piece]
    start, end = space[ends[piece, 0]], space[ends[piece, 1]]
    crowded_m = built_up(start + along[:, None] * (end - start)) * length_m[piece] / steps[piece]
    return delay_s + np.bincount(piece, crowded_m, len(ends)) / 1000 * MOTORWAY_S_PER_KM


def _junctions(layout: Layout) -> Bools:
    """The nodes where a street meets another street or a ramp on the level."""

    def meeting(pieces: Bools) -> Ints:
        return np.bincount(layout.ends[pieces].ravel(), minlength=len(layout.space))

    is_street = layout.role == _STREET
    streets, ramps = meeting(is_street), meeting(layout.role == _RAMP)
    is_overpass = (streets == 4) & (meeting(is_street & ~layout.can_stop) == 2)
    return (streets >= 1) & (streets + ramps >= 3) & ~is_overpass


def _inside_a_crossing(layout: Layout, has_junctions: Bools, at_junction: Bools) -> Bools:
    """The pieces of each short stretch that runs from one junction to another."""
    count = len(layout.ends)
    piece, side = np.nonzero(has_junctions[:, None] & ~at_junction)
    # Pieces that share a node other than a junction are one stretch.
    stretch = components(piece, count + layout.ends[piece, side], count + len(layout.space))[:count]
    is_short = np.bincount(stretch, layout.length_m) < CROSSING_WIDTH_M
    return (is_short & (np.bincount(stretch, at_junction.sum(axis=1)) >= 2))[stretch]
