"""Anneal a week of deliveries to the door. Each order has its day and its window."""

from typing import Any, NamedTuple

import numpy as np

from foodhub_opt.programs.search.fleet import (
    NONE,
    RETURN,
    Fleet,
    below,
    chance,
    fleet_usd,
    insert,
    remove,
    retime,
    settle,
    shift_usd,
    sunk_usd,
    whole,
)
from foodhub_opt.routing.compiled import called, entry, inlined

BLINK = 0.02  # the chance of passing over a place, which varies the result
MAX_STRING = 5
# Three more columns of a shift's list, by which an insertion is priced at once: when the van can
# leave each place, when it must reach it, and how long it waits from there to the shift's end.
LEAVE, REACH_BY, WAIT = 2, 3, 4


class Orders(NamedTuple):
    days: Any  # that of each order's area, and that of the next area if it lies on their border
    totes: Any
    waiting: Any  # those that this step is to place
    shift: Any  # of each order, or NONE; in the fleet's `memory`
    is_first: Any  # whether each shift is tried first for the order being placed


@entry
def improve_doors(f: Fleet, orders: Orders, temperatures_usd: np.ndarray, seed: int) -> None:
    """Place the orders that have no shift, then take steps. None leaves more orders out."""
    np.random.seed(seed)
    count = len(orders.shift)
    usd, missed = np.inf, count
    for number in range(len(temperatures_usd)):
        center = below(count)
        # While orders are left out, many steps try to make room for one of them.
        if number and missed and chance(0.5):
            while orders.shift[center] != NONE:
                center = center + 1 if center + 1 < count else 0
        waiting = whole(0)
        for order in range(center, center + 1) if number else range(count):
            if orders.shift[order] == NONE:
                orders.waiting[waiting] = order
                waiting += 1
        new_missed = missed - waiting if number else 0
        if number:
            waiting = _ruin(f, orders, center, waiting)
        for left in range(waiting, 0, -1):
            k = below(left)
            new_missed += not _place(f, orders, orders.waiting[k], BLINK if number else 0.0)
            orders.waiting[k] = orders.waiting[left - 1]
            if new_missed > missed:
                break
        new_usd = fleet_usd(f)
        limit_usd = usd - temperatures_usd[number] * np.log(1 - np.random.random())
        keep = new_usd < np.inf and (new_missed, new_usd) <= (missed, limit_usd)
        settle(f, keep)
        if keep:
            missed, usd = new_missed, new_usd


@called
def _ruin(f: Fleet, orders: Orders, center: int, waiting: int) -> int:
    """Cut strings of stops near one order. Now and then, empty its shift or move its van."""
    own, days = orders.shift[center], f.rules.days
    if own != NONE and chance(0.01):
        moves = chance(0.5)
        if moves:
            f.base[own // days] = f.near_bases[center, below(f.near_bases.shape[1])]
        for shift in range(own - own % days, own - own % days + days):
            _note_times(f, shift)
            while f.size[shift] and (f.length_s[shift] == NONE or (shift == own and not moves)):
                waiting = _lift(f, orders, shift, whole(f.size[shift] - 2), waiting)
                _note_times(f, shift)
        return waiting

    strings = 1 + below(3)
    for rank in range(f.near_stops.shape[1]):
        near = f.near_stops[center, rank]
        shift = whole(orders.shift[near])
        if shift == NONE or chance(0.3):
            continue
        at = 0
        while f.place[shift, at] != near:
            at += 1
        length = 1 + below(MAX_STRING)
        last = at + below(length)
        for k in range(last, max(last - length, -1), -1):
            if k < f.size[shift] and f.place[shift, k] != RETURN:
                waiting = _lift(f, orders, shift, k, waiting)
        _note_times(f, shift)
        strings -= 1
        if not strings:
            break
    return waiting


@inlined
def _lift(f: Fleet, orders: Orders, shift: int, at: int, waiting: int) -> int:
    orders.waiting[waiting] = f.place[shift, at]
    orders.shift[f.place[shift, at]] = NONE
    remove(f, shift, at)
    return waiting + 1


@called
def _note_times(f: Fleet, shift: int) -> None:
    retime(f, shift)
    rules, base, row = f.rules, f.base[shift // f.rules.days], f.lists
    here, now = base, 0
    for k in range(f.size[shift]):
        stop = f.place[shift, k]
        there = base if stop == RETURN else stop
        now += f.drive_s[here, there] + rules.load_s * (here == base)
        wait_s = 0 if stop == RETURN else max(f.opens_s[stop] - now, 0)
        now += wait_s + rules.stop_s * (stop != RETURN)
        row[shift, LEAVE, k], row[shift, WAIT, k], here = now, wait_s, there
    there, reach_by, wait_s = base, rules.shift_s + rules.load_s, 0
    for k in range(f.size[shift] - 1, -1, -1):
        stop = f.place[shift, k]
        here = base if stop == RETURN else stop
        reach_by -= f.drive_s[here, there] + (rules.load_s if stop == RETURN else rules.stop_s)
        reach_by = reach_by if stop == RETURN else min(reach_by, f.closes_s[stop])
        wait_s += row[shift, WAIT, k]
        row[shift, REACH_BY, k], row[shift, WAIT, k], there = reach_by, wait_s, here


@called
def _place(f: Fleet, orders: Orders, order: int, blink: float) -> bool:
    """Put an order where it costs least, in a trip or on a new one. False if it fits nowhere.

    The shifts that serve its neighbors, or are paid to stand idle, are tried first. That spares
    most of a large fleet.
    """
    rules = f.rules
    for shift in range(rules.vans * rules.days):
        free_s = max(rules.least_paid_s - f.length_s[shift], f.lists[shift, WAIT, 0])
        orders.is_first[shift] = f.size[shift] and free_s >= rules.stop_s
    for near in f.near_stops[order]:
        if orders.shift[near] != NONE:
            orders.is_first[orders.shift[near]] = True
    shift, at, new_trip = _best_place(f, orders, order, blink, np.bool_(True))
    if shift == NONE:
        shift, at, new_trip = _best_place(f, orders, order, blink, np.bool_(False))
    if shift != NONE:
        insert(f, shift, at, order, orders.totes[order], new_trip)
        _note_times(f, shift)
        orders.shift[order] = shift
    return shift != NONE


@called
def _best_place(
    f: Fleet, orders: Orders, order: int, blink: float, is_first: np.bool_
) -> tuple[int, int, bool]:
    """The shift, the position and whether it starts a trip: among the first shifts, or the rest."""
    rules, totes = f.rules, orders.totes[order]
    opens_s, closes_s = f.opens_s[order], f.closes_s[order]
    best_usd = np.inf
    best: Any = (whole(NONE), whole(0), np.bool_(False))
    day, other_day = orders.days[order, 0], orders.days[order, 1]
    for choice in range(rules.vans * (1 + (day != other_day))):
        van = choice if choice < rules.vans else choice - rules.vans
        shift = van * rules.days + (day if choice < rules.vans else other_day)
        if orders.is_first[shift] != is_first:
            continue
        base, size, length_s = f.base[van], f.size[shift], f.length_s[shift]
        idle_s = rules.shift_s - length_s + (f.lists[shift, WAIT, 0] if size else 0)
        if size + 2 > f.place.shape[1] or length_s == NONE or idle_s < rules.stop_s:
            continue
        paid_usd = sunk_usd(f, shift)
        here, leave, load = base, 0, 0
        for k in range(size + 1):
            if leave > closes_s:
                break
            stop = f.place[shift, k] if k < size else RETURN
            there = base if stop == RETURN else stop
            if here == base:
                load, ahead = totes, k
                while ahead < size and f.place[shift, ahead] != RETURN:
                    load, ahead = load + f.units[shift, ahead], ahead + 1
                leave += rules.load_s
            reach_by = f.lists[shift, REACH_BY, k] if k < size else rules.shift_s
            for way in range(k == size or load > rules.capacity, 1 + (here == base)):
                if reach_by < opens_s:
                    break
                new_trip = way == 1
                arrive = leave + f.drive_s[here, order]
                onward = base if new_trip else there
                added_s = f.drive_s[here, order] + rules.stop_s + f.drive_s[order, onward]
                reach = max(opens_s - arrive, 0) + leave + added_s
                if new_trip and k < size:
                    reach += rules.load_s + f.drive_s[base, there]
                if arrive > closes_s or reach > reach_by:
                    continue
                end_s = reach
                if k < size:
                    later_s = reach - leave - f.drive_s[here, there] - f.lists[shift, WAIT, k]
                    end_s = length_s + max(later_s, 0)
                added_s += rules.load_s if new_trip else -f.drive_s[here, there]
                added_m = (
                    f.drive_m[here, order] + f.drive_m[order, onward] - f.drive_m[here, onward]
                )
                usd = shift_usd(rules, end_s, f.meters[shift] + added_m) - paid_usd
                # Work that only fills a wait is free now, but leaves less time for the next order.
                usd += added_s * rules.usd_per_s
                if usd < best_usd and not chance(blink) and _fits(f, shift, k, order, new_trip):
                    best_usd, best = usd, (shift, k, new_trip)
            here, leave = there, f.lists[shift, LEAVE, k]
    return best


@called
def _fits(f: Fleet, shift: int, at: int, order: int, new_trip: bool) -> bool:
    """Whether the trip's limit still holds. That depends on waits, and takes a full pass."""
    length_s, meters = f.length_s[shift], f.meters[shift]
    insert(f, shift, at, order, whole(0), new_trip)
    retime(f, shift)
    fits = f.length_s[shift] != NONE
    remove(f, shift, at)
    f.length_s[shift], f.meters[shift] = length_s, meters
    return fits
