"""The search's main loop."""

import numpy as np

from foodhub_opt.network.earth import Ints
from foodhub_opt.programs.dispatch.search.recreate import place
from foodhub_opt.programs.dispatch.search.ruin import ruin, wait
from foodhub_opt.programs.dispatch.search.state import (
    NONE,
    TUNING,
    Books,
    Routes,
    Task,
    below,
    book_shift,
    chance,
    copy_shift,
    shift_usd,
    truth,
    whole,
)
from foodhub_opt.programs.dispatch.search.timing import retime
from foodhub_opt.routing.compiled import called, entry


@entry
def search(
    t: Task, r: Routes, kept: Routes, best: Routes, b: Books, steps: int, seed: int, times: Ints
) -> None:
    """Leave in `best` the routes that carry the most worth, and then cost least.

    All three sets of routes start empty, and the stops are first placed in their own order.
    `times` gets what `time_shift` gives for each shift of the best.
    """
    np.random.seed(seed)
    stops, minute_usd = len(b.left), 60 * t.rules.usd_per_s
    for stop in range(stops):
        place(t, r, b, stop, 0.0)
    _settle(t, r, kept, b, truth(True))
    lost, usd = best_lost, best_usd = _score(t, r, b)
    _copy(r, best)
    for step in range(steps):
        center = below(stops)
        if lost and chance(TUNING.aim_at_left_out):
            center = _next_left_out(b, center)
        waiting = ruin(t, r, b, center)
        if lost:
            waiting = wait(b, _next_left_out(b, below(stops)), waiting)
        for count in range(waiting, 0, -1):
            k = below(count)
            stop, b.waiting[k] = b.waiting[k], b.waiting[count - 1]
            b.is_waiting[stop] = False
            place(t, r, b, stop, TUNING.blink)

        done = step / steps
        temperature = TUNING.hot_min * (TUNING.cold_min / TUNING.hot_min) ** done
        first_min, last_min = TUNING.first_penalty_min, TUNING.last_penalty_min
        penalty = first_min * (last_min / first_min) ** (done**2)
        new_lost, new_usd = _score(t, r, b)
        worse_min = (new_usd - usd) / minute_usd + penalty * (new_lost - lost)
        is_kept = worse_min <= -temperature * np.log(1 - np.random.random())
        if new_usd < np.inf and (new_lost, new_usd) < (best_lost, best_usd):
            best_lost, best_usd, is_kept = new_lost, new_usd, True
            _copy(r, best)
        _settle(t, r, kept, b, is_kept)
        if is_kept:
            lost, usd = new_lost, new_usd
    for shift in range(len(best.size)):
        retime(t, best, shift, times[shift])


@called
def _next_left_out(b: Books, stop: int) -> int:
    while not b.left[stop]:
        stop = stop + 1 if stop + 1 < len(b.left) else 0
    return stop


@called
def _score(t: Task, r: Routes, b: Books) -> tuple[float, float]:
    """The worth left out, and the cost: infinite if a shift breaks a rule."""
    lost = usd = 0.0
    for stop in range(len(b.left)):
        lost += b.left[stop] * t.worth[stop]
    for shift in range(len(r.size)):
        if r.length_s[shift] == NONE:
            return lost, np.inf
        usd += shift_usd(t, r, shift, r.length_s[shift], r.meters[shift], r.orders[shift])
    return lost, usd


@called
def _settle(t: Task, r: Routes, kept: Routes, b: Books, is_kept: bool) -> None:
    """Keep this step's changes, or undo them."""
    for shift in range(len(r.size)):
        if b.is_touched[shift] and not is_kept:
            book_shift(t, r, b, shift, whole(-1))
    source, target = (r, kept) if is_kept else (kept, r)
    for van in range(len(r.base)):
        target.base[van] = source.base[van]
    for shift in range(len(r.size)):
        if b.is_touched[shift]:
            copy_shift(source, target, shift)
            if not is_kept:
                r.orders[shift] = 0
                book_shift(t, r, b, shift, whole(1))
            b.is_touched[shift] = False


@called
def _copy(source: Routes, target: Routes) -> None:
    for van in range(len(source.base)):
        target.base[van] = source.base[van]
    for shift in range(len(source.size)):
        copy_shift(source, target, shift)
