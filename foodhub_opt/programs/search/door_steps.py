"""Anneal a week of deliveries to the door. Each order has its day and its window."""

from typing import Any, NamedTuple

import numpy as np

from foodhub_opt.programs.search.fleet import (
    NONE,
    RETURN,
    Fleet,
    below,
    chance,
    copy,
    fleet_usd,
    insert,
    remove,
    retime,
    shift_usd,
    sunk_usd,
)
from foodhub_opt.routing.compiled import called, entry

MISSED_USD = 1e9  # no saving makes up for an order left out
BLINK = 0.03  # the chance of passing over a place, which varies the result
MAX_STRING = 6


class Orders(NamedTuple):
    day: Any
    totes: Any
    waiting: Any  # those that this step is to place
    shift: Any  # of each order, or NONE; in the fleet's `memory`


@entry
def improve_doors(f: Fleet, orders: Orders, temperatures_usd: np.ndarray, seed: int) -> None:
    """Place the orders that have no shift, then take steps. Leaves the best week met."""
    np.random.seed(seed)
    usd = best_usd = np.inf
    for number in range(len(temperatures_usd)):
        centre = below(len(orders.day))
        waiting = _ruin(f, orders, centre) if number else 0
        # A step also tries a few of the orders that were left out before.
        tries = 3 if number else len(orders.day)
        for k in range(len(orders.day) if usd >= MISSED_USD else 0):
            order = (centre + k) % len(orders.day)
            left_out = orders.shift[order] == NONE and (not number or f.saved[order] == NONE)
            if tries and left_out and (not number or orders.day[order] == orders.day[centre]):
                orders.waiting[waiting] = order
                waiting, tries = waiting + 1, tries - 1
        for left in range(waiting, 0, -1):
            k = below(left)
            _place(f, orders, orders.waiting[k], BLINK if number else 0.0)
            orders.waiting[k] = orders.waiting[left - 1]
        missed = 0
        for order in range(len(orders.day)):
            missed += orders.shift[order] == NONE
        new_usd = fleet_usd(f) + MISSED_USD * missed
        if new_usd < best_usd:
            best_usd = new_usd
            copy(f, f.memory, f.best)
        if new_usd <= usd - temperatures_usd[number] * np.log(1 - np.random.random()):
            usd = new_usd
            copy(f, f.memory, f.saved)
        else:
            copy(f, f.saved, f.memory)
    copy(f, f.best, f.memory)


@called
def _ruin(f: Fleet, orders: Orders, centre: int) -> int:
    """Cut strings of stops near one order. Now and then, empty its shift or move its van."""
    waiting, days = 0, f.rules.days
    own = orders.shift[centre]
    if own != NONE and chance(0.02):
        moves = chance(0.5)
        if moves:
            f.base[own // days] = f.near_bases[centre, below(f.near_bases.shape[1])]
        for shift in range(own - own % days, own - own % days + days):
            retime(f, shift)
            while f.size[shift] and (f.length_s[shift] == NONE or (shift == own and not moves)):
                waiting = _lift(f, orders, shift, f.size[shift] - 2, waiting)
                retime(f, shift)
        return waiting

    strings = 1 + below(4)
    for near in f.near_stops[centre]:
        shift = orders.shift[near]
        if strings and shift != NONE and orders.day[near] == orders.day[centre]:
            at = 0
            while f.place[shift, at] != near:
                at += 1
            length = 1 + below(MAX_STRING)
            last = at + below(length)
            for k in range(last, max(last - length, -1), -1):
                if k < f.size[shift] and f.place[shift, k] != RETURN:
                    waiting = _lift(f, orders, shift, k, waiting)
            retime(f, shift)
            strings -= 1
    return waiting


@called
def _lift(f: Fleet, orders: Orders, shift: int, at: int, waiting: int) -> int:
    orders.waiting[waiting] = f.place[shift, at]
    orders.shift[f.place[shift, at]] = NONE
    remove(f, shift, at)
    return waiting + 1


@called
def _place(f: Fleet, orders: Orders, order: int, blink: float) -> None:
    """Put an order where it costs least: at the shortest detour of a trip, or on a new trip."""
    rules, totes = f.rules, orders.totes[order]
    opens_s, closes_s = f.opens_s[order], f.closes_s[order]
    best = (np.inf, NONE, 0, False)
    for shift in range(orders.day[order], rules.vans * rules.days, rules.days):
        base, size = f.base[shift // rules.days], f.size[shift]
        if size + 2 > f.place.shape[1] or f.length_s[shift] == NONE:
            continue
        here, load, at, least_s = base, 0, NONE, 1 << 40
        earlier_s = 0  # when the window of the stop before opens
        for k in range(size + 1):
            stop = f.place[shift, k] if k < size else RETURN
            there = base if stop == RETURN else stop
            in_turn = earlier_s <= closes_s and (stop == RETURN or opens_s <= f.closes_s[stop])
            if in_turn and here == base:
                trip_s = f.drive_s[base, order] + f.drive_s[order, base] + rules.load_s
                best = _try(f, shift, k, order, totes, True, trip_s, best)
            if in_turn and k < size:
                detour_s = f.drive_s[here, order] + f.drive_s[order, there] - f.drive_s[here, there]
                if detour_s < least_s and not chance(blink):
                    at, least_s = k, detour_s
            if stop != RETURN:
                load, earlier_s = load + f.units[shift, k], f.opens_s[stop]
            else:
                if at != NONE and load + totes <= rules.capacity:
                    best = _try(f, shift, at, order, totes, False, least_s, best)
                load, at, least_s = 0, NONE, 1 << 40
            here = there
    _, shift, at, new_trip = best
    if shift != NONE:
        insert(f, shift, at, order, totes, new_trip)
        retime(f, shift)
        orders.shift[order] = shift


@called
def _try(
    f: Fleet, shift: int, at: int, order: int, totes: int, new_trip: bool, added_s: int, best: Any
) -> Any:
    """This place for the order, if it keeps every rule and beats the best so far."""
    # Driving that only fills a wait is free now, but leaves less time for the next order.
    usd = 0.5 * added_s * f.rules.usd_per_s
    if usd >= best[0]:
        return best
    usd -= sunk_usd(f, shift)
    length_s, metres = f.length_s[shift], f.metres[shift]
    insert(f, shift, at, order, totes, new_trip)
    retime(f, shift)
    usd += shift_usd(f.rules, f.length_s[shift], f.metres[shift])
    if f.length_s[shift] != NONE and usd < best[0]:
        best = (usd, shift, at, new_trip)
    remove(f, shift, at)
    f.length_s[shift], f.metres[shift] = length_s, metres
    return best
