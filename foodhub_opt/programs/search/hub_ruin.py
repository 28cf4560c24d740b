"""Take part of a week of hub deliveries apart, and mark what may be put back."""

from typing import Any, NamedTuple

from foodhub_opt.programs.search.fleet import (
    NONE,
    RETURN,
    Fleet,
    below,
    chance,
    remove,
    retime,
    whole,
)
from foodhub_opt.programs.search.pickups import Pickups, book, draw_near, resize
from foodhub_opt.routing.compiled import called


class Step(NamedTuple):
    """Working arrays. One step looks at few hubs and shifts, whatever the county's size."""

    hubs: Any  # whether each may get more customers
    shifts: Any  # whether each may get more stops
    weight: Any  # this step's random liking for each hub
    listed: Any
    values: Any  # by listed hub and shift: what adding to it was last worth


@called
def ruin(f: Fleet, p: Pickups, step: Step) -> None:
    hubs, shifts, days = len(p.total), f.rules.vans * f.rules.days, f.rules.days
    for hub in range(hubs):
        step.hubs[hub] = False
    for shift in range(shifts):
        step.shifts[shift] = chance(6 / shifts)

    # The step centers on a hub in use, or on a store with unserved customers.
    center, shift = below(hubs), below(shifts)
    if f.size[shift] and chance(0.6):
        k = below(f.size[shift])
        center = f.place[shift, k - (f.place[shift, k] == RETURN)]
    else:
        for _ in range(8):
            center = center if p.free[center] else below(hubs)
    step.hubs[center] = True
    for k in range(min(2 + below(16), f.near_stops.shape[1])):
        step.hubs[f.near_stops[center, k]] = True

    van = shift // days
    moves = chance(0.03) or (not f.size[shift] and chance(0.1))
    if moves:
        f.base[van] = f.near_bases[center, below(f.near_bases.shape[1])]
    clears = chance(0.08)
    near_share, far_share = 0.1 + 0.1 * below(10), 0.5 * below(4) * chance(0.7)
    for other in range(shifts):
        changed = moves and other // days == van
        # Far stops go too, so that time and trips can pass between shifts.
        far = far_share / (1 + f.size[other]) if step.shifts[other] and chance(0.5) else 0.0
        whole_trip = False
        for k in range(f.size[other] - 1, -1, -1):
            if k >= f.size[other]:
                continue
            if f.place[other, k] == RETURN:
                whole_trip = chance(far) or (clears and (other == shift or changed))
            elif whole_trip or chance(near_share if step.hubs[f.place[other, k]] else far):
                kept = 0 if whole_trip or chance(0.85) else below(f.units[other, k])
                cut(f, p, other, k, kept, step)
                changed = True
        if changed:
            step.shifts[other] = True
            retime(f, other)
            while f.length_s[other] == NONE:
                cut(f, p, other, whole(f.size[other] - 2), whole(0), step)
                retime(f, other)

    for _ in range(4):
        step.hubs[below(hubs)] = True
    if chance(0.5):
        draw_near(p, center, p.most[center], step.listed)
    if not p.total[center] and (p.free[center] or p.required[center]):
        _borrow(f, p, center)


@called
def cut(f: Fleet, p: Pickups, shift: int, at: int, kept: int, step: Step) -> None:
    """Cut a stop down to `kept` orders, and release the customers for whom that leaves no room."""
    hub, orders = f.place[shift, at], f.units[shift, at] - kept
    delivery = hub * f.rules.days + shift % f.rules.days
    resize(p, delivery, p.customers_in[p.orders_of[p.count[delivery]] - orders])
    f.units[shift, at] -= orders
    if not f.units[shift, at]:
        remove(f, shift, at)
    step.hubs[hub] = True
    step.hubs[f.near_stops[hub, below(min(6, f.near_stops.shape[1]))]] = True


@called
def _borrow(f: Fleet, p: Pickups, hub: int) -> None:
    """Release customers that other hubs can spare, until this one has enough to open."""
    days = f.rules.days
    for k in range(p.first_customer[hub], p.first_customer[hub + 1]):
        customer = p.customers[k]
        delivery = whole(p.delivery[customer])
        other = delivery // days
        if p.free[hub] >= p.least[hub]:
            return
        if delivery == NONE or p.total[other] <= p.least[other]:
            continue
        book(p, customer, delivery)
        spare = p.orders_of[p.count[delivery] + 1] > p.orders_of[p.count[delivery]]
        for shift in range(delivery % days, f.rules.vans * days, days):
            for at in range(f.size[shift]):
                if spare and f.place[shift, at] == other:
                    spare = False
                    f.units[shift, at] -= 1
                    if not f.units[shift, at]:
                        remove(f, shift, at)
                    retime(f, shift)
