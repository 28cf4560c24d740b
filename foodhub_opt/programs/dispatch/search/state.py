"""What the search is given, and what it changes.

A *delivery* is all that one hub or door gets on one day. A *stop* is those of its orders that are
alike in totes and worth. A *visit* brings some of a stop's orders, and a shift is a list of visits
in which `RETURN` ends each trip. Shift `van * days + day` is that van's on that day.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.network.earth import Bools, Floats, Ints
from foodhub_opt.routing.compiled import called, inlined

NONE = -1
RETURN = -1
# numba compiles a function anew for each constant that it is passed, unless that is cast.
whole: Any = np.int64
truth: Any = np.bool_


class Tuning(NamedTuple):
    """The search's parameters. Minutes are of a driver's pay."""

    blink: float = 0.02  # the chance of passing over a position, which varies the result
    longest_string: int = 5  # visits cut from one place in a shift
    most_strings: int = 3
    skip_neighbor: float = 0.3  # the chance of sparing a near stop
    far_string: float = 0.25  # the chance of also cutting anywhere, so that days can swap work
    whole_shift: float = 0.02  # the chance of emptying a shift
    move_base: float = 0.02  # the chance of basing a van at another grocer, where that is allowed
    aim_at_left_out: float = 0.5  # the chance of making room for an order that has no visit
    # Work that only fills a wait or a short shift is free, but leaves less time for other orders.
    free_work_weight: float = 0.5
    hot_min: float = 6.0  # the first temperature
    cold_min: float = 0.15
    # What leaving an order out costs, at first and at last. While that is little, the search can
    # give up an order for time in which it later carries more.
    first_penalty_min: float = 15.0
    last_penalty_min: float = 1500.0


TUNING = Tuning()


class Rules(NamedTuple):
    days: int
    load_s: int
    shift_s: int
    least_paid_s: int
    trip_s: int
    break_s: int
    capacity: int
    usd_per_s: float
    usd_per_m: float
    full_shift_usd: float  # a cost that evens out shifts, so that each has room for a busy week
    moves_bases: bool


class Task(NamedTuple):
    rules: Rules
    drive_s: NDArray[np.int32]  # between the deliveries, and then the grocers
    drive_m: NDArray[np.int32]
    # By stop:
    delivery: Ints
    orders: Ints
    totes: Ints  # of each order
    worth: Floats  # of each order
    near: Ints  # other stops, the nearest first
    # By delivery:
    hub: Ints  # one hub's deliveries come on different days. NONE at a door.
    visit_s: Ints
    order_s: Ints
    opens_s: Ints  # and by day: when the handover may begin
    ends_s: Ints  # and by when it must end. NONE on a day that is not allowed.
    near_grocers: Ints
    grocer_limit: Ints  # orders a day, by grocer
    is_booked: Bools  # by shift: whether it is paid even if it stays empty


class Routes(NamedTuple):
    base: Ints  # by van
    # By shift:
    size: Ints
    stop: Ints  # and by visit
    brought: Ints  # and by visit: its orders
    length_s: Ints  # from first loading to last return. NONE if the shift breaks a rule.
    busy_s: Ints  # that length without the waits
    meters: Ints
    orders: Ints


class Books(NamedTuple):
    """What follows from the routes, kept up to date so that it need not be searched for."""

    left: Ints  # by stop: the orders that have no visit
    shift: Ints  # by stop: that of its latest visit
    placed: Ints  # by delivery: its orders that have a visit
    day: Ints  # by delivery, if any is placed
    is_taken: Bools  # by hub and day
    picked: Ints  # by grocer and day
    is_touched: Bools  # by shift: whether this step has changed it
    waiting: Ints  # the stops that this step is to place
    is_waiting: Bools
    times: Ints  # scratch space for `time_shift`


@inlined
def below(limit: int) -> int:
    return int(np.random.random() * limit)


@inlined
def chance(share: float) -> bool:
    return np.random.random() < share


@inlined
def book(t: Task, r: Routes, b: Books, shift: int, stop: int, count: int) -> None:
    """Note that this many more of a stop's orders are in the shift, or fewer."""
    delivery, day = t.delivery[stop], shift % t.rules.days
    b.left[stop] -= count
    b.placed[delivery] += count
    b.picked[r.base[shift // t.rules.days], day] += count
    r.orders[shift] += count
    if count > 0:
        b.shift[stop], b.day[delivery] = shift, day
    if t.hub[delivery] != NONE:
        b.is_taken[t.hub[delivery], day] = b.placed[delivery] > 0


@called
def book_shift(t: Task, r: Routes, b: Books, shift: int, sign: int) -> None:
    for at in range(r.size[shift]):
        if r.stop[shift, at] != RETURN:
            book(t, r, b, shift, r.stop[shift, at], sign * r.brought[shift, at])


@inlined
def open_gap(r: Routes, shift: int, at: int, stop: int, count: int) -> None:
    for k in range(r.size[shift], at, -1):
        r.stop[shift, k], r.brought[shift, k] = r.stop[shift, k - 1], r.brought[shift, k - 1]
    r.stop[shift, at], r.brought[shift, at] = stop, count
    r.size[shift] += 1


@inlined
def close_gap(r: Routes, shift: int, at: int) -> None:
    r.size[shift] -= 1
    for k in range(at, r.size[shift]):
        r.stop[shift, k], r.brought[shift, k] = r.stop[shift, k + 1], r.brought[shift, k + 1]


@called
def copy_shift(source: Routes, target: Routes, shift: int) -> None:
    target.size[shift], target.orders[shift] = source.size[shift], source.orders[shift]
    target.length_s[shift], target.busy_s[shift] = source.length_s[shift], source.busy_s[shift]
    target.meters[shift] = source.meters[shift]
    for at in range(source.size[shift]):
        target.stop[shift, at] = source.stop[shift, at]
        target.brought[shift, at] = source.brought[shift, at]


@inlined
def shift_usd(t: Task, r: Routes, shift: int, length_s: int, meters: int, orders: int) -> float:
    rules = t.rules
    if not orders and not t.is_booked[shift]:
        return 0.0
    limit = t.grocer_limit[r.base[shift // rules.days]]
    fullness = (length_s / rules.shift_s) ** 2 + (orders / limit) ** 2
    paid_usd = max(length_s, rules.least_paid_s) * rules.usd_per_s
    return paid_usd + meters * rules.usd_per_m + fullness * rules.full_shift_usd
