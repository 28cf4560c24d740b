"""The one function that times a shift."""

from foodhub_opt.network.earth import Ints
from foodhub_opt.programs.dispatch.search.state import NONE, RETURN, Routes, Task
from foodhub_opt.routing.compiled import called, inlined

UNBROKEN_S = 5 * 3600  # the longest work without a break
LATE_S = 10**8
# The columns of `times`. At a `RETURN` they are the trip's; at a visit the first two are its own.
BEGIN, END, BREAK, LATEST = range(4)


@inlined
def time_shift(t: Task, r: Routes, shift: int, times: Ints) -> tuple[int, int, int]:
    """The shift's length, its length without waits, and its meters. NONE if it breaks a rule.

    Each trip leaves so that it waits least on the road, and the shift starts so that it waits least
    at the base. `times` gets each trip's departure, return and the break before it, and each
    visit's arrival and leaving.
    """
    rules, day = t.rules, shift % t.rules.days
    base = len(t.hub) + r.base[shift // rules.days]

    # Sum up each trip, and the shift, as a duration with an earliest and a latest start.
    span_s, first_s, last_s = 0, 0, LATE_S
    here, trip_s, early_s, late_s = base, 0, 0, LATE_S
    busy_s = meters = 0
    for at in range(r.size[shift]):
        stop = r.stop[shift, at]
        there = base if stop == RETURN else t.delivery[stop]
        trip_s += t.drive_s[here, there]
        busy_s += t.drive_s[here, there]
        meters += t.drive_m[here, there]
        if stop == RETURN:
            span_s += rules.load_s
            busy_s += rules.load_s
            if trip_s > rules.trip_s or first_s + span_s > late_s:
                return NONE, 0, 0
            times[at, BEGIN], times[at, END], times[at, LATEST] = early_s, trip_s, late_s
            span_s, first_s, last_s = _join(span_s, first_s, last_s, early_s, late_s)
            span_s += trip_s
            trip_s, early_s, late_s = 0, 0, LATE_S
        else:
            service_s = _service_s(t, here, there, r.brought[shift, at])
            opens_s, closes_s = t.opens_s[there, day], t.ends_s[there, day] - service_s
            if max(opens_s, early_s + trip_s) > closes_s:
                return NONE, 0, 0
            trip_s, early_s, late_s = _join(trip_s, early_s, late_s, opens_s, closes_s)
            trip_s += service_s
            busy_s += service_s
        here = there

    # Then drive it. A wait at the base that is long enough counts as the break.
    now_s = rested_s = first_s
    trip_at = 0
    for at in range(r.size[shift]):
        if r.stop[shift, at] != RETURN:
            continue
        trip_s = times[at, END]
        load_s = max(now_s, times[at, BEGIN] - rules.load_s)
        is_due = trip_at > 0 and load_s + rules.load_s + trip_s - rested_s > UNBROKEN_S
        times[at, BREAK] = 0
        if is_due or load_s - now_s >= rules.break_s:
            rested_s = load_s = max(load_s, now_s + rules.break_s)
            times[at, BREAK] = rules.break_s
            busy_s += max(rules.break_s - max(times[at, BEGIN] - rules.load_s - now_s, 0), 0)
        here, now_s = base, load_s + rules.load_s
        if now_s > times[at, LATEST]:
            return NONE, 0, 0
        times[at, BEGIN], times[at, END] = now_s, now_s + trip_s
        for visit in range(trip_at, at):
            there = t.delivery[r.stop[shift, visit]]
            times[visit, BEGIN] = now_s = now_s + t.drive_s[here, there]
            now_s = max(now_s, t.opens_s[there, day])
            times[visit, END] = now_s = now_s + _service_s(t, here, there, r.brought[shift, visit])
            here = there
        now_s, trip_at = times[at, END], at + 1
    if now_s - first_s > rules.shift_s:
        return NONE, 0, 0
    return now_s - first_s, busy_s, meters


@called
def retime(t: Task, r: Routes, shift: int, times: Ints) -> None:
    r.length_s[shift], r.busy_s[shift], r.meters[shift] = time_shift(t, r, shift, times)


@inlined
def _service_s(t: Task, here: int, there: int, orders: int) -> int:
    return t.visit_s[there] * (here != there) + t.order_s[there] * orders


@inlined
def _join(
    duration_s: int, early_s: int, late_s: int, opens_s: int, closes_s: int
) -> tuple[int, int, int]:
    """A stretch of work, followed by something that must begin in a window."""
    wait_s = max(opens_s - duration_s - late_s, 0)
    early_s = max(opens_s - duration_s, early_s) - wait_s
    return duration_s + wait_s, early_s, min(closes_s - duration_s, late_s)
