"""What a program's result means, in words: for the terminal, the report and the workbooks."""

from collections.abc import Iterator

import pandas as pd

from foodhub_opt.assumptions import ASSUMPTIONS
from foodhub_opt.costs import WeeklyUse
from foodhub_opt.programs.planner import Plan, Planner
from foodhub_opt.programs.what_if.modes import Modes, year_usd
from foodhub_opt.units import counted, walk_text

WAYS = {
    "hub": "delivery to hubs",
    "door": "delivery to the door",
    "retailer": "a retailer's delivery",
}
MODES = WAYS | {"plan": "this plan"}
TURNS_NAMED = 2
NOT_BOUGHT = (
    "A retailer's price does not buy small orders, since it asks for a $35 basket, or delivery to "
    "someone who is out."
)


def listing(words: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def headline(option: str | None, plan: Plan | None, in_need: int, households: float) -> str:
    """`households` is what one customer stands for."""
    if not in_need:
        return "No household is in need, so there is nothing to plan."
    if not option or not plan:
        return "No way can serve anyone here within this program's limits."
    names = {"hub": "hubs", "door": "the door", "retailer": "a retailer"}
    what = WAYS.get(option) or f"a mix of {listing([names[way] for way in plan.ways])}"
    need = counted(in_need * households, "household")
    whom = (
        f"all {need}"
        if plan.served == in_need
        else f"{plan.served * households:,.0f} of the {need}"
    )
    return (
        f"The best option is {what}, open to {whom} in need. Expect about "
        f"{counted(plan.orders, 'order')} a week, for ${plan.usd:,.0f} a year, or "
        f"${plan.usd_per_order:,.2f} an order."
    )


def comparison(modes: Modes, households: float) -> str:
    usd = year_usd(modes.uses, modes.plan.problem.program)
    best, whom = modes.cheapest(usd), counted(modes.plan.served * households, "household")
    others = [f"${usd[m]:,.0f} for {MODES[m]}" for m in (modes.name, *modes.rivals) if m != best]
    subject = "hubs can serve" if modes.name == "hub" else "this plan serves"
    name = WAYS[modes.plan.ways[0]] if best == "plan" and len(modes.plan.ways) == 1 else MODES[best]
    text = f"For the {whom} that {subject}, {name} costs "
    text += (
        f"least: ${usd[best]:,.0f} a year, against {listing(others)}."
        if others
        else f"${usd[best]:,.0f} a year."
    )
    if "retailer" not in modes.rivals and modes.plan.ways != ["retailer"]:
        share = modes.plan.retailer_share
        reach = f"only {share:.0%}" if share else "none"
        text += f" A retailer is taken to deliver to {reach} of them."
    if best == "retailer" or modes.plan.ways == ["retailer"]:
        text += f" {NOT_BOUGHT}"
    return text


def how_sure(
    modes: Modes, demand: pd.DataFrame, break_even: float | None, sensitivity: pd.DataFrame
) -> str:
    low, high = demand.iloc[0], demand.iloc[-1]
    name = WAYS[modes.plan.ways[0]] if len(modes.plan.ways) == 1 else "this plan"
    most = f"{counted(high['orders_per_week'], 'order')} a week"
    parts = [
        f"Demand is our guess: if a quarter as many order, an order costs "
        f"${low['usd_per_order']:,.2f}, not ${modes.plan.usd_per_order:,.2f}."
    ]
    if break_even is not None and break_even <= low["orders_per_week"]:
        parts += [f"{name.capitalize()} stays cheapest from then up to {most}."]
    elif break_even is not None:
        volume = counted(break_even, "order")
        parts += [f"{name.capitalize()} beats its alternatives from about {volume} a week."]
    elif len(wins := demand[demand["cheapest_mode"] == modes.name]):
        volume = counted(wins["orders_per_week"].max(), "order")
        rival = MODES[high["cheapest_mode"]]
        parts += [f"{name.capitalize()} is cheapest at {volume} a week, but {rival} is at {most}."]
    elif modes.rivals:
        parts += [f"Even at {most}, {MODES[high['cheapest_mode']]} costs less than {name}."]
    return " ".join([*parts, *_turns(sensitivity)])


def _turns(sensitivity: pd.DataFrame) -> Iterator[str]:
    """Those that are nearest, as a share of their plausible range."""
    turns = sensitivity.dropna(subset="turns_at")
    away = abs(turns["turns_at"] - turns["value"]) / (turns["high"] - turns["low"])
    turns = turns.assign(away=away).sort_values(["turns_in_range", "away"], ascending=[False, True])
    turns = turns[turns["turns_in_range"] | (turns["away"] == turns["away"].min())].head(
        TURNS_NAMED
    )
    for mode, rows in turns.groupby("turns_to", sort=False):
        changes = []
        for row in rows.to_dict("records"):
            about = ASSUMPTIONS[row["assumption"]]
            label = about.label.split(",")[0]
            side = "above" if row["turns_at"] > row["value"] else "below"
            at, now = (_amount(row[column], about.unit) for column in ("turns_at", "value"))
            changes.append(f"{label[0].lower()}{label[1:]} {side} {at} (now {now})")
        name = MODES[str(mode)].capitalize()
        yield f"{name} would be cheapest with {', or with '.join(changes)}."


def _amount(value: float, unit: str) -> str:
    if not unit.startswith("$"):
        return f"{value:,.1f} {unit}"
    return f"${value:,.0f}" if value >= 100 else f"${value:,.2f}"


def obstacle(status: str, planner: Planner, labels: pd.Series) -> str:
    """Why the program has no plan. `labels` names the stores, by id."""
    problem, program = planner.problem, planner.problem.program
    if status == "budget_too_small":
        return _too_little_money(planner, labels)
    least = counted(program.min_hub_orders, "order")
    if status == "shift_too_short":
        what = (
            "reach a home"
            if "door" in program.ways
            else f"bring a hub the {least} a week that it takes,"
        )
        return (
            f"No van can {what} within a shift of {program.shift_min:g} minutes, a trip of "
            f"{program.max_trip_min:g} and the grocer's {program.grocer_orders_per_day:,} orders a "
            "day. Raise those limits, or name a nearer grocer."
        )
    has_hours = bool(problem.places.stores["hours"].notna().any())
    return {
        "no_grocer": "No grocer can supply the program: there is none that the roads link to it.",
        "no_retailer": "No retailer is taken to deliver to any of the households in need.",
        "no_hub": (
            f"No store can be a hub: none on the roads{' and open on a delivery day' * has_hours} "
            f"is within {walk_text(program.walk_m)} of enough households to expect {least} a week."
        ),
    }[status]


def _too_little_money(planner: Planner, labels: pd.Series) -> str:
    program, stores = planner.problem.program, planner.problem.places.stores
    required = labels[stores["id"][planner.required(program.ways)]].tolist()
    start = f"A budget of ${program.budget_usd:,.0f} a year is too small"
    if not required and "retailer" in program.ways and planner.can_serve(["retailer"]).any():
        fixed_usd = program.prices.year_usd(WeeklyUse())
        return f"{start} for one household. Fixed costs alone are ${fixed_usd:,.0f}."
    hubs = max(len(required), int("door" not in program.ways))
    least_usd = program.prices.year_usd(WeeklyUse(program.least_paid_min, vans=1, hubs=hubs))
    what = "one hub" if hubs else "one van"
    costs = ["Coordination", "one van", "one shift a week", *["one hub's equipment"] * bool(hubs)]
    if required:
        what, costs[-1] = (
            f"the {counted(hubs, 'required store')}: {listing(required)}",
            "their equipment",
        )
    return f"{start} for {what}. {listing(costs)} cost ${least_usd:,.0f} before any miles or fees."
