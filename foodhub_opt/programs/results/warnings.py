"""What a planner should know before trusting a plan, as rows of `program_warnings`."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from foodhub_opt.costs import WEEKS
from foodhub_opt.programs.design.floors import floors_of
from foodhub_opt.programs.planner import Plan, Planner
from foodhub_opt.units import counted

Row = tuple[str, str, str | None]

UNEVEN = 0.25  # between the best and the worst served district's shares


def required_stores(planner: Planner, plan: Plan | None, labels: pd.Series) -> Iterator[Row]:
    problem, survey = planner.problem, planner.survey.stores
    stores, in_reach = problem.places.stores, problem.reach.sum(axis=0)
    for store in stores.index[stores["required"] & ("hub" in problem.program.ways)]:
        if stores["hours"][store] == "":
            cause = "it is closed, or its hours cannot be read"
        elif not problem.is_open[store].any():
            cause = "its hours leave no time for a delivery and its pickup on any delivery day"
        elif not in_reach[store]:
            cause = "no household in need can use it"
        elif not survey["in_range"][store]:
            cause = "no van can reach it in a trip"
        elif plan and store not in plan.schedule.hubs:
            text = (
                f"{labels[stores['id'][store]]} is required and equipped, but gets no delivery: "
                "the vans, their grocer's reach or the budget do not stretch to it."
            )
            yield "required_unserved", text, stores["id"][store]
            continue
        else:
            continue
        text = f"{labels[stores['id'][store]]} is required, but is no hub: {cause}."
        yield "required_unusable", text, stores["id"][store]


def districts(planner: Planner, plan: Plan) -> Iterator[Row]:
    program, is_served = planner.problem.program, plan.schedule.is_served
    can_serve = planner.can_serve(program.ways)
    floors = floors_of(
        planner.problem.but(min_district_share=program.min_district_share or "even"), can_serve
    )
    got, could = (floors.served(own) / floors.in_need for own in (is_served, can_serve))
    for k in floors.shortfall(is_served).nonzero()[0]:
        asked: Any = program.min_district_share
        floor = asked[floors.names[k]] if isinstance(asked, dict) else asked
        cause = "The vans, the budget or the hubs' limits run out first."
        if could[k] < floor:
            cause = (
                f"The program's ways can reach only {_percent(could[k])}: add sites, a longer "
                "walk or another way."
            )
        short = f"{_percent(got[k])} of its need served, short of its floor of {100 * floor:g}%"
        yield "floor_not_met", f"{floors.names[k]} gets {short}. {cause}", None
    if not program.min_district_share and len(got) and got.max() - got.min() > UNEVEN:
        best, worst = (
            f"{got[k]:.0%} of the need in {floors.names[k]}" for k in (got.argmax(), got.argmin())
        )
        text = f"Service is uneven: it is open to {best}, but {worst}."
        if program.ways == ["hub"] and (program.max_hubs or len(got)) < len(got):
            yield "uneven_reach", f"{text} There are fewer hubs than districts.", None
        elif could.min() > got.min() + 0.01:
            yield "uneven", text, None
        else:
            yield "uneven_reach", f"{text} The rest there are beyond these ways' reach.", None


def too_small(planner: Planner, best: Plan) -> Iterator[Row]:
    """Where running a program costs more than a retailer would take for every order in need."""
    problem, prices = planner.problem, planner.problem.program.prices
    orders = len(problem.totes) * problem.demand.chance
    fixed_usd = prices.coordination_usd_per_year + best.use.vans * prices.van_usd_per_year
    if fixed_usd > WEEKS * orders * prices.single_order_usd > 0:
        what = "coordination and vans" if best.use.vans else "coordination"
        text = (
            f"This place is too small for a program of its own: all in need would place about "
            f"{counted(orders, 'order')} a week, and {what} alone would cost "
            f"${fixed_usd / (WEEKS * orders):,.0f} for each. Share a program with a neighboring "
            "county, or add the orders to a service that already runs."
        )
        yield "too_small", text, None


def broken_limits(plan: Plan, labels: pd.Series) -> Iterator[Row]:
    """Only a kept plan can break one."""
    problem, program, use = plan.problem, plan.problem.program, plan.use
    if plan.usd > program.budget_usd:
        text = (
            f"The adopted plan costs ${plan.usd:,.0f} a year, which is "
            f"${max(plan.usd - program.budget_usd, 1):,.0f} over its budget."
        )
        yield "over_budget", text, None
    most_vans = program.vans or (use.vans if program.budget_usd_per_year is not None else 1)
    limits = (("van", use.vans, most_vans), ("hub", use.hubs, program.max_hubs or use.hubs))
    for noun, used, most in limits:
        if used > most:
            text = f"The adopted plan has {counted(used, noun)}, {used - most} over its limit."
            yield f"over_{noun}s", text, None
    if left_out := plan.solved.use["left_out"].iloc[0]:
        text = (
            "The adopted week no longer fits the vans, the hours or the grocer's limit, by "
            f"{counted(left_out, 'order')}. The budget prices them at the retailer's."
        )
        yield "over_time", text, None
    beyond: dict[int, int] = {}
    for (store, _), members in plan.schedule.deliveries.items():
        over_room = problem.demand.orders_of(len(members)) - problem.room[store]
        beyond[store] = beyond.get(store, 0) + max(over_room, 0)
    for store_id, orders in zip(
        problem.places.stores["id"].array[list(beyond)], beyond.values(), strict=True
    ):
        if orders:
            text = (
                f"{labels[store_id]} now lacks room for {counted(orders, 'expected order')} a week."
            )
            yield "over_room", text, store_id


def _percent(share: float) -> str:
    """Rounded down, so that a near miss does not read as met."""
    return f"{int(100 * share + 1e-9)}%"
