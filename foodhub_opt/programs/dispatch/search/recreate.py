"""Put a stop's orders where they cost least."""

import numpy as np

from foodhub_opt.programs.dispatch.search.state import (
    NONE,
    RETURN,
    TUNING,
    Books,
    Routes,
    Task,
    book,
    chance,
    close_gap,
    open_gap,
    shift_usd,
    truth,
    whole,
)
from foodhub_opt.programs.dispatch.search.timing import retime, time_shift
from foodhub_opt.routing.compiled import called, inlined


@called
def place(t: Task, r: Routes, b: Books, stop: int, blink: float) -> None:
    """Add visits, in trips or as new ones, until all its orders are carried or no more fit."""
    while b.left[stop]:
        shift, at, count, is_new_trip = _best_visit(t, r, b, stop, blink)
        if shift == NONE:
            return
        if not is_new_trip and r.stop[shift, at] == stop:
            r.brought[shift, at] += count
        elif not is_new_trip and at and r.stop[shift, at - 1] == stop:
            r.brought[shift, at - 1] += count
        else:
            _insert(r, shift, at, stop, count, is_new_trip)
        book(t, r, b, shift, stop, count)
        b.is_touched[shift] = True
        retime(t, r, shift, b.times)


@called
def _best_visit(
    t: Task, r: Routes, b: Books, stop: int, blink: float
) -> tuple[int, int, int, bool]:
    """Its shift, its position, its orders, and whether it makes a new trip."""
    rules, delivery, left = t.rules, t.delivery[stop], b.left[stop]
    visit_s, order_s, totes = t.visit_s[delivery], t.order_s[delivery], t.totes[stop]
    work_usd = rules.usd_per_s * TUNING.free_work_weight
    # A guess at what the orders that a visit leaves will cost later. It varies, to vary the splits.
    grocer = len(t.hub) + t.near_grocers[delivery, 0]
    trip_s = rules.load_s + t.drive_s[grocer, delivery] + t.drive_s[delivery, grocer]
    later_s = order_s + trip_s * totes / rules.capacity * (0.5 + 2 * np.random.random())

    best_usd, best = np.inf, (whole(NONE), whole(0), whole(0), truth(False))
    for day in range(rules.days):
        if not _may_come(t, b, delivery, day):
            continue
        opens_s, ends_s = t.opens_s[delivery, day], t.ends_s[delivery, day]
        for van in range(len(r.base)):
            shift, base = van * rules.days + day, len(t.hub) + r.base[van]
            size, idle_s = r.size[shift], rules.shift_s - r.busy_s[shift]
            most = min(left, t.grocer_limit[r.base[van]] - b.picked[r.base[van], day])
            if most <= 0 or r.length_s[shift] == NONE or size + 2 > r.stop.shape[1]:
                continue
            if idle_s < order_s + visit_s * (t.hub[delivery] == NONE):
                continue
            before_usd = shift_usd(t, r, shift, r.length_s[shift], r.meters[shift], r.orders[shift])
            here, load, trip_busy_s = base, 0, 0
            for at in range(size + 1):
                following = r.stop[shift, at] if at < size else RETURN
                there = base if following == RETURN else t.delivery[following]
                if here == base:
                    load, trip_busy_s = _trip(t, r, shift, at, base)
                elif t.opens_s[here, day] > ends_s:
                    break
                is_too_early = there != base and t.ends_s[there, day] < opens_s
                for way in range(at == size, 0 if is_too_early else 1 + (here == base)):
                    is_new_trip = way == 1
                    onward = base if is_new_trip else there
                    added_s = t.drive_s[here, delivery] + t.drive_s[delivery, onward]
                    added_s += visit_s * (here != delivery and onward != delivery)
                    added_s -= t.drive_s[here, onward]
                    spare_s = min(
                        idle_s - rules.load_s * is_new_trip,
                        rules.trip_s - trip_busy_s * (not is_new_trip),
                    )
                    if added_s > spare_s:
                        continue
                    count = min(most, (rules.capacity - load * (not is_new_trip)) // totes)
                    if order_s:
                        count = min(count, (spare_s - added_s) // order_s)
                    added_s += rules.load_s * is_new_trip
                    meters = r.meters[shift] + t.drive_m[here, delivery]
                    meters += t.drive_m[delivery, onward] - t.drive_m[here, onward]
                    # Fewer orders may fit where these miss a window or call for a break.
                    while count > 0:
                        work_s, orders = added_s + count * order_s, r.orders[shift] + count
                        rest_s = (left > count) * visit_s + (left - count) * later_s
                        usd = work_s * work_usd + rest_s * (rules.usd_per_s + work_usd) - before_usd
                        least_s = max(r.length_s[shift], r.busy_s[shift] + work_s)
                        least_usd = usd + shift_usd(t, r, shift, least_s, meters, orders)
                        if least_usd >= best_usd or chance(blink):
                            break
                        length_s = _length_with(t, r, b, shift, at, stop, count, is_new_trip)
                        if length_s != NONE:
                            usd += shift_usd(t, r, shift, length_s, meters, orders)
                            if usd < best_usd:
                                best_usd, best = usd, (shift, at, count, is_new_trip)
                            break
                        count //= 2
                here = there
    return best


@inlined
def _may_come(t: Task, b: Books, delivery: int, day: int) -> bool:
    if b.placed[delivery]:
        return b.day[delivery] == day
    hub = t.hub[delivery]
    return t.ends_s[delivery, day] != NONE and (hub == NONE or not b.is_taken[hub, day])


@inlined
def _trip(t: Task, r: Routes, shift: int, at: int, base: int) -> tuple[int, int]:
    """The totes, and the seconds without waits, of the trip that starts at this position."""
    here, load, busy_s = base, 0, 0
    while at < r.size[shift] and r.stop[shift, at] != RETURN:
        there, count = t.delivery[r.stop[shift, at]], r.brought[shift, at]
        load += count * t.totes[r.stop[shift, at]]
        busy_s += t.drive_s[here, there] + t.visit_s[there] * (here != there)
        busy_s += count * t.order_s[there]
        here, at = there, at + 1
    return load, busy_s + t.drive_s[here, base]


@inlined
def _insert(r: Routes, shift: int, at: int, stop: int, count: int, is_new_trip: bool) -> None:
    if is_new_trip:
        open_gap(r, shift, at, whole(RETURN), whole(0))
    open_gap(r, shift, at, stop, count)


@inlined
def _length_with(
    t: Task, r: Routes, b: Books, shift: int, at: int, stop: int, count: int, is_new_trip: bool
) -> int:
    _insert(r, shift, at, stop, count, is_new_trip)
    length_s = time_shift(t, r, shift, b.times)[0]
    for _ in range(1 + is_new_trip):
        close_gap(r, shift, at)
    return length_s
