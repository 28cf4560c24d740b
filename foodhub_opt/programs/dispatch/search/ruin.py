"""Take some visits out, and list their stops as waiting."""

from foodhub_opt.programs.dispatch.search.state import (
    NONE,
    RETURN,
    TUNING,
    Books,
    Routes,
    Task,
    below,
    book,
    book_shift,
    chance,
    close_gap,
    whole,
)
from foodhub_opt.programs.dispatch.search.timing import retime
from foodhub_opt.routing.compiled import called, inlined


@called
def ruin(t: Task, r: Routes, b: Books, center: int) -> int:
    """Around one stop. Gives the number of stops that wait."""
    waiting = wait(b, center, whole(0)) if b.left[center] else whole(0)
    own, days = b.shift[center], t.rules.days
    if own != NONE and t.rules.moves_bases and chance(TUNING.move_base):
        grocer = t.near_grocers[t.delivery[center], below(t.near_grocers.shape[1])]
        waiting = _move_base(t, r, b, own // days, grocer, waiting)
    elif own != NONE and chance(TUNING.whole_shift):
        while r.size[own]:
            waiting = _lift(t, r, b, own, whole(0), waiting)
    else:
        strings = 1 + below(TUNING.most_strings)
        if chance(TUNING.far_string):
            waiting = _cut_string(t, r, b, below(len(b.left)), waiting)
        for near in t.near[center]:
            if strings and b.left[near] < t.orders[near] and not chance(TUNING.skip_neighbor):
                waiting = _cut_string(t, r, b, near, waiting)
                strings -= 1
    for shift in range(len(r.size)):
        if b.is_touched[shift]:
            retime(t, r, shift, b.times)
    return waiting


@inlined
def wait(b: Books, stop: int, waiting: int) -> int:
    if b.is_waiting[stop]:
        return waiting
    b.waiting[waiting], b.is_waiting[stop] = stop, True
    return waiting + 1


@called
def _cut_string(t: Task, r: Routes, b: Books, stop: int, waiting: int) -> int:
    """A run of visits around this stop's, and the rest of its delivery, which may change day."""
    shift, days, delivery = b.shift[stop], t.rules.days, t.delivery[stop]
    if shift == NONE:
        return waiting
    at = 0
    while at < r.size[shift] and r.stop[shift, at] != stop:
        at += 1
    length = 1 + below(TUNING.longest_string)
    last = at + below(length)
    for k in range(last, max(last - length, -1), -1):
        if k < r.size[shift] and r.stop[shift, k] != RETURN:
            waiting = _lift(t, r, b, shift, k, waiting)
    for other in range(b.day[delivery], len(r.size) if b.placed[delivery] else 0, days):
        for k in range(r.size[other] - 1, -1, -1):
            is_visit = k < r.size[other] and r.stop[other, k] != RETURN
            if is_visit and t.delivery[r.stop[other, k]] == delivery:
                waiting = _lift(t, r, b, other, k, waiting)
    return waiting


@called
def _move_base(t: Task, r: Routes, b: Books, van: int, grocer: int, waiting: int) -> int:
    """Its shifts lose their last visits until they keep to the rules again."""
    days = t.rules.days
    for shift in range(van * days, (van + 1) * days):
        book_shift(t, r, b, shift, whole(-1))
    r.base[van] = grocer
    for shift in range(van * days, (van + 1) * days):
        book_shift(t, r, b, shift, whole(1))
        b.is_touched[shift] = True
        retime(t, r, shift, b.times)
        while r.size[shift] and (
            r.length_s[shift] == NONE or b.picked[grocer, shift % days] > t.grocer_limit[grocer]
        ):
            waiting = _lift(t, r, b, shift, r.size[shift] - 2, waiting)
            retime(t, r, shift, b.times)
    return waiting


@called
def _lift(t: Task, r: Routes, b: Books, shift: int, at: int, waiting: int) -> int:
    stop = r.stop[shift, at]
    book(t, r, b, shift, stop, -r.brought[shift, at])
    b.is_touched[shift] = True
    close_gap(r, shift, at)
    if r.stop[shift, at] == RETURN and (at == 0 or r.stop[shift, at - 1] == RETURN):
        close_gap(r, shift, at)
    return wait(b, stop, waiting)
