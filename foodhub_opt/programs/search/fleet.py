"""The vans' shifts, as the arrays that both searches work in. Times are in seconds.

A shift is a list of stops, in which `RETURN` ends each trip. Shift `van * days + day` starts at 0.
All that a step can change lies in `memory`, so that a copy of it saves a week.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from foodhub_opt.costs import METERS_PER_MILE, WEEKS
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.travel import Travel
from foodhub_opt.routing.compiled import called, inlined
from foodhub_opt.units import seconds

RETURN = NONE = -1
MAX_SHIFT_STOPS = 1000  # only service times near 0 come close
NEAR_STOPS, NEAR_BASES = 40, 6

# numba compiles a function again for each constant or width of integer passed, unless it is cast.
whole: Any = np.int64

_WHOLE = ("vans", "days", "capacity", "load_s", "stop_s", "unit_s", "trip_s", "shift_s")
_REAL = ("least_paid_s", "usd_per_s", "usd_per_m", "van_usd")
RULES = np.dtype([(name, "i8") for name in _WHOLE] + [(name, "f8") for name in _REAL])


class Fleet(NamedTuple):
    rules: Any  # prices are for a week
    drive_s: Any
    drive_m: Any
    opens_s: Any  # each stop's window
    closes_s: Any
    near_stops: Any  # for each stop, nearest first
    near_bases: Any
    memory: Any
    saved: Any  # the week before this step
    best: Any
    changed: Any  # whether each shift may differ from the saved one
    base: Any  # of each van
    size: Any  # of each shift's list
    length_s: Any  # NONE if the shift breaks a rule
    meters: Any
    lists: Any  # by shift, column and position. The first two columns follow.
    place: Any
    units: Any  # orders left at a hub, or totes at a door


def empty_fleet(
    travel: Travel,
    stops: int,
    program: Program,
    *,
    vans: int,
    capacity: int,
    stop_min: float,
    unit_min: float,
    extra_memory: int,
    extra_columns: int = 0,
) -> Fleet:
    """Room for `vans`, none of them in use yet. The start of `memory` is left for the caller."""
    load_s, stop_s, unit_s = map(seconds, (program.load_min, stop_min, unit_min))
    shift_s, prices = seconds(program.shift_min), program.prices
    counts = (0, program.days, capacity, load_s, stop_s, unit_s, seconds(program.max_trip_min))
    usd = (prices.route_usd(1 / 60, 0.0), prices.route_usd(0.0, 1 / METERS_PER_MILE))
    real = (program.least_paid_min * 60, *usd, prices.van_usd_per_year / WEEKS)
    rules = np.array([(*counts, shift_s, *real)], RULES)[0]

    most_stops = min(shift_s // max(stop_s + unit_s, 1), MAX_SHIFT_STOPS)
    width = most_stops + min(most_stops, shift_s // max(load_s + stop_s + unit_s, 1)) + 2
    shifts = (vans + 1) * program.days  # never one alone, which numba would compile apart
    shapes = [(vans,), (shifts,), (shifts,), (shifts,), (shifts, 2 + extra_columns, width)]
    memory = np.zeros(extra_memory + sum(map(math.prod, shapes)), np.int32)
    near_stops = _nearest(travel.seconds[:stops, :stops], NEAR_STOPS)
    near_bases = stops + _nearest(travel.round_trips_s(stops).T, NEAR_BASES)
    windows = np.zeros(stops, np.int32), np.full(stops, shift_s, np.int32)
    copies = memory, memory.copy(), memory.copy(), np.zeros(shifts, bool)
    *views, lists = carve(memory[extra_memory:], shapes)
    views += [lists, lists[:, 0], lists[:, 1]]
    return Fleet(rules, *travel, *windows, near_stops, near_bases, *copies, *views)


def carve(memory: np.ndarray, shapes: list[Any]) -> list[np.ndarray]:
    """Arrays of these shapes, one after another in `memory`."""
    parts = np.split(memory, np.cumsum([math.prod(shape) for shape in shapes]))
    return [part.reshape(shape) for part, shape in zip(parts, shapes, strict=False)]


def _nearest(drive_s: np.ndarray, count: int) -> np.ndarray:
    # Ties go by number, so that the answer does not depend on the processor's way of sorting.
    columns = drive_s.shape[1]
    nearest = [
        np.sort(row * np.int64(columns) + np.arange(columns))[:count].copy() for row in drive_s
    ]
    return (np.array(nearest) % columns).astype(np.int32)


@called
def retime(f: Fleet, shift: int) -> None:
    """Work out a shift's length and meters. A van waits at its base where that costs no time."""
    rules, base = f.rules, f.base[shift // f.rules.days]
    here, meters, load = base, 0, 0
    now = loaded = busy = 0
    leave_by = rules.shift_s
    feasible = True
    for k in range(f.size[shift]):
        stop = f.place[shift, k]
        if here == base:
            now = loaded = now + rules.load_s
            busy, load, leave_by = 0, 0, rules.shift_s
        there = base if stop == RETURN else stop
        now += f.drive_s[here, there]
        busy += f.drive_s[here, there]
        meters += f.drive_m[here, there]
        here = there
        if stop == RETURN:
            depart = max(loaded, min(leave_by, now - busy))
            feasible &= now - depart <= rules.trip_s and load <= rules.capacity
        else:
            feasible &= now <= f.closes_s[stop]
            leave_by = min(leave_by, f.closes_s[stop] - busy)
            service_s = rules.stop_s + rules.unit_s * f.units[shift, k]
            now = max(now, f.opens_s[stop]) + service_s
            busy += service_s
            load += f.units[shift, k]
    f.length_s[shift] = now if feasible and now <= rules.shift_s else NONE
    f.meters[shift], f.changed[shift] = meters, True


@called
def insert(f: Fleet, shift: int, at: int, stop: int, units: int, new_trip: bool) -> None:
    added = 2 if new_trip else 1
    for k in range(f.size[shift] - 1, at - 1, -1):
        f.place[shift, k + added], f.units[shift, k + added] = f.place[shift, k], f.units[shift, k]
    f.place[shift, at], f.units[shift, at] = stop, units
    if new_trip:
        f.place[shift, at + 1], f.units[shift, at + 1] = RETURN, 0
    f.size[shift] += added


@called
def remove(f: Fleet, shift: int, at: int) -> None:
    """Take out a stop, and its trip if that is then empty."""
    alone = f.place[shift, at + 1] == RETURN and (at == 0 or f.place[shift, at - 1] == RETURN)
    gone = 2 if alone else 1
    f.size[shift] -= gone
    for k in range(at, f.size[shift]):
        f.place[shift, k], f.units[shift, k] = f.place[shift, k + gone], f.units[shift, k + gone]


@inlined
def shift_usd(rules: Any, length_s: int, meters: int) -> float:
    return max(length_s, rules.least_paid_s) * rules.usd_per_s + meters * rules.usd_per_m


@inlined
def sunk_usd(f: Fleet, shift: int) -> float:
    """What to take from a shift's new cost to get the increase. An idle van makes it negative."""
    if f.size[shift]:
        return shift_usd(f.rules, f.length_s[shift], f.meters[shift])
    first = shift - shift % f.rules.days
    for other in range(first, first + f.rules.days):
        if f.size[other]:
            return 0.0
    return -f.rules.van_usd


@called
def fleet_usd(f: Fleet) -> float:
    """For the week. It is infinite if a shift breaks a rule."""
    usd, last_van = 0.0, NONE
    for shift in range(f.rules.vans * f.rules.days):
        if f.length_s[shift] == NONE:
            return np.inf
        if f.size[shift]:
            van = shift // f.rules.days
            usd += shift_usd(f.rules, f.length_s[shift], f.meters[shift])
            usd += f.rules.van_usd * (van != last_van)
            last_van = van
    return usd


@called
def settle(f: Fleet, keep: bool) -> None:
    """End a step: save what it changed, or go back to the saved week."""
    source, target = (f.memory, f.saved) if keep else (f.saved, f.memory)
    span = f.lists.shape[1] * f.lists.shape[2]
    first = len(f.memory) - f.lists.size
    copy(source, target, whole(0), first)
    for shift in range(f.rules.vans * f.rules.days):
        if f.changed[shift]:
            copy(source, target, first + shift * span, span)
            f.changed[shift] = False


@called
def copy(source: Any, target: Any, start: int, count: int) -> None:
    for k in range(start, start + count):
        target[np.uint64(k)] = source[np.uint64(k)]


@inlined
def chance(share: float) -> bool:
    return np.random.random() < share


@inlined
def below(count: int) -> int:
    return int(np.random.random() * count)
