"""Add deliveries to a week, the best value first, until nothing more fits."""

import numpy as np

from foodhub_opt.programs.search.fleet import (
    NONE,
    RETURN,
    Fleet,
    below,
    chance,
    fleet_usd,
    insert,
    retime,
    shift_usd,
    sunk_usd,
    whole,
)
from foodhub_opt.programs.search.hub_ruin import Step, cut
from foodhub_opt.programs.search.pickups import OPTIONAL_HUBS, Pickups, resize
from foodhub_opt.routing.compiled import called, inlined

SAME_STOP, NEW_STOP, NEW_TRIP = range(3)
TIME_USD_PER_S = 0.01  # a van's time is scarce even where it is already paid for
URGENT = 1e3  # the weight of a hub that is required, or open with too few customers


@called
def recreate(f: Fleet, p: Pickups, step: Step, noise: float) -> None:
    days, shifts = f.rules.days, f.rules.vans * f.rules.days
    listed = zero = whole(0)
    for hub in range(len(p.total)):
        if step.hubs[hub]:
            step.listed[listed], step.weight[hub] = hub, np.exp(noise * np.random.random())
            listed += 1
    thrift = np.random.random()  # how far dollars count, and not time
    # Now and then the first addition is held back, to leave customers or room for the next.
    # Its delivery then pauses until nothing else fits, which evens out a hub's days.
    held, paused = chance(noise / 3), NONE
    may_split = chance(0.3)
    _forget(step, zero, listed, zero, shifts)
    while True:
        left_usd = p.limits.budget_usd - fleet_usd(f) - p.usd[0]
        best = (0.0, zero, zero, zero, zero, zero)
        for k in range(listed):
            hub = step.listed[k]
            short = p.least[hub] - p.total[hub]
            is_new = not p.total[hub] and not p.required[hub]
            if p.free[hub] < max(short, 1) or (is_new and p.tally[OPTIONAL_HUBS] >= p.limits.hubs):
                continue
            fewest = short if is_new and not may_split else 1
            most = max(1 + below(p.free[hub]), fewest) if held else p.free[hub]
            weight = step.weight[hub] * (URGENT if short > 0 and not is_new else 1.0)
            for shift in range(shifts):
                # A value hardly ever rises while its hub and van stay as they are.
                if step.values[k, shift] * weight * (1 + 0.05 * noise) <= best[0]:
                    continue
                if hub * days + shift % days != paused:
                    value, kind, at, count = _best_in(
                        f, p, hub, shift, fewest, most, left_usd, thrift
                    )
                    step.values[k, shift] = value
                    if value:
                        value *= weight * (1 + 0.05 * noise * np.random.random())
                    if value > best[0]:
                        best = (value, k, shift, kind, at, count)
        value, k, shift, kind, at, count = best
        if value == 0:
            if may_split and not held and paused == NONE:
                break
            may_split, held, paused = True, False, NONE
            _forget(step, zero, listed, zero, shifts)
            continue
        hub = whole(step.listed[k])
        delivery = hub * days + shift % days
        if held:
            held, paused = False, delivery
            _forget(step, zero, listed, zero, shifts)
        _forget(step, k, k + 1, zero, shifts)
        # A van's first trip pays for the van, and so changes all its days.
        first = shift if f.size[shift] else shift - shift % days
        _forget(step, zero, listed, first, shift + 1 if f.size[shift] else first + days)
        orders = p.orders_of[count] - p.orders_of[p.count[delivery]]
        resize(p, delivery, count)
        if kind == SAME_STOP:
            f.units[shift, at] += orders
        else:
            insert(f, shift, at, hub, orders, kind == NEW_TRIP)
        retime(f, shift)

    for shift in range(shifts):
        for at in range(f.size[shift] - 1, -1, -1):
            hub = f.place[shift, at]
            if at < f.size[shift] and hub != RETURN and p.total[hub] < p.least[hub]:
                cut(f, p, shift, at, zero, step)
                retime(f, shift)


@called
def _forget(step: Step, first_hub: int, end_hub: int, first_shift: int, end_shift: int) -> None:
    """Have these values worked out again. The hubs are counted as the step lists them."""
    for k in range(first_hub, end_hub):
        for shift in range(first_shift, end_shift):
            step.values[k, shift] = np.inf if step.shifts[shift] else 0.0


@inlined
def _best_in(
    f: Fleet,
    p: Pickups,
    hub: int,
    shift: int,
    fewest: int,
    most: int,
    left_usd: float,
    thrift: float,
) -> tuple[float, int, int, int]:
    """The best way to add customers to a hub in one shift: in each of its trips, or in a new one.

    Gives customers for the money and time, the kind and place of stop, and the delivery's size.
    """
    rules, base, size = f.rules, f.base[shift // f.rules.days], f.size[shift]
    had = p.count[hub * rules.days + shift % rules.days]
    most = min(had + most, p.most[hub])
    best = (0.0, 0, 0, 0)
    if most < had + fewest or f.length_s[shift] == NONE or size + 2 > f.place.shape[1]:
        return best
    if not had and f.length_s[shift] + rules.stop_s > rules.shift_s:
        return best
    paid_usd = sunk_usd(f, shift) + p.delivery_usd[hub, had]
    if not p.total[hub] and not p.required[hub]:
        paid_usd -= p.limits.hub_usd

    start = 0
    while start <= size:
        # One trip: its load and length, and the quickest place in it for this hub.
        here, k, load, trip_s = base, start, 0, 0
        kind, at, added_s, added_m = NEW_TRIP if start == size else NEW_STOP, 0, 1 << 40, 0
        while True:
            stop = f.place[shift, k] if k < size else RETURN
            there = base if stop == RETURN else stop
            leg_s, leg_m = f.drive_s[here, there], f.drive_m[here, there]
            detour_s = f.drive_s[here, hub] + f.drive_s[hub, there] - leg_s + rules.stop_s
            if stop == hub:
                kind, at, added_s, added_m = SAME_STOP, k, 0, 0
            elif kind != SAME_STOP and detour_s < added_s:
                at, added_s = k, detour_s
                added_m = f.drive_m[here, hub] + f.drive_m[hub, there] - leg_m
            trip_s += leg_s
            if stop == RETURN:
                break
            load += f.units[shift, k]
            trip_s += rules.stop_s + rules.unit_s * f.units[shift, k]
            here, k = there, k + 1
        start = k + 1

        spare_s = rules.trip_s - trip_s - added_s
        added_s += rules.load_s * (kind == NEW_TRIP)
        spare_s = min(spare_s, rules.shift_s - f.length_s[shift] - added_s)
        if spare_s < 0 or (load == rules.capacity and kind != SAME_STOP):
            continue
        room = rules.capacity - load
        if room * rules.unit_s > spare_s:
            room = spare_s // rules.unit_s
        count = min(most, p.customers_in[min(p.orders_of[had] + room, p.orders_of[most])])
        while count >= had + fewest:
            orders = p.orders_of[count] - p.orders_of[had]
            if not orders and kind != SAME_STOP:
                break
            time_s = added_s + orders * rules.unit_s
            usd = shift_usd(rules, f.length_s[shift] + time_s, f.meters[shift] + added_m)
            usd += p.delivery_usd[hub, count] - paid_usd
            if usd <= left_usd:
                price = thrift * usd + (1 - thrift) * time_s * TIME_USD_PER_S
                value = (count - had) / max(price, 1e-3)
                if value > best[0]:
                    best = (value, kind, at, count)
                break
            count = count - 1 if count - had < 8 else count - (count - had) // 4
    return best
