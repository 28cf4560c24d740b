"""The alternative to hubs: our own vans, delivering to the door."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.network import Roads
from foodhub_opt.network.tables import table
from foodhub_opt.programs.door_routes import DrawnWeek, Routed
from foodhub_opt.programs.problem import brands_of
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.shares import place_vans, rank_brands
from foodhub_opt.programs.tables import STOPS, TRIPS

WEEKS_DRAWN = 3
BRANDS_TRIED = 3
TRIAL_EFFORT = 0.15


class DoorWeek(NamedTuple):
    trips: pd.DataFrame
    stops: pd.DataFrame


def program_door_brand(
    roads: Roads, homes: pd.DataFrame, grocers: pd.DataFrame, program: Program
) -> pd.DataFrame:
    """The `brand` that costs least in quick trials. There is no row if no home is in range."""
    drawn = DrawnWeek.draw(roads, homes, grocers, program, week=0)
    brands = _brands(drawn, math.ceil(2 * drawn.shifts / program.days))[:BRANDS_TRIED]

    def cost(brand: str) -> tuple[int, float]:
        week = drawn.with_brand(brand)
        missed, usd, _ = week.route(week.usual_layout, TRIAL_EFFORT)
        return missed - len(week.orders), usd

    return table({"brand": "str"}, brand=[min(brands, key=cost)] if len(brands) > 1 else brands)


def program_door_week(
    roads: Roads, homes: pd.DataFrame, grocers: pd.DataFrame, program: Program, week: int
) -> DoorWeek:
    """One drawn week, from grocers of one brand. Orders out of their range have no stop."""
    drawn = DrawnWeek.draw(roads, homes, grocers, program, week)
    drawn = drawn.with_brand(grocers["brand"].iloc[0])
    if drawn.orders.empty:
        return DoorWeek(table(TRIPS), table(STOPS))
    trials = {layout: drawn.route(layout, TRIAL_EFFORT) for layout in drawn.layouts()}
    layout = min(trials, key=lambda layout: trials[layout][:2])
    routed = min(drawn.route(layout, 1), trials[layout], key=lambda routed: routed[:2])
    return DoorWeek(*drawn.tables(routed))


def program_door_alone(
    roads: Roads, homes: pd.DataFrame, grocers: pd.DataFrame, program: Program
) -> pd.DataFrame:
    """How many of these homes the program's vans and budget could serve at the door.

    It enrolls the homes that are quickest to serve, as many as leave a drawn week that fits.
    """
    drawn = DrawnWeek.draw(roads, homes, grocers, program, week=0)
    fleets = [program.most_vans]
    if program.budget_usd < math.inf:  # the money may go further in fewer, fuller vans
        prices = program.prices
        busy_van_usd = prices.year_usd(WeeklyUse(program.week_s / 60, vans=1))
        busy_van_usd -= prices.coordination_usd_per_year
        busy = (program.budget_usd - prices.coordination_usd_per_year) / max(busy_van_usd, 1)
        fleets = sorted({min(max(int(busy) + more, 1), program.most_vans) for more in (0, 1)})
    most = 0
    for vans in fleets:
        for brand in _brands(drawn, vans)[:1]:
            most = _most_orders(drawn.with_brand(brand), vans, most)
    return pd.DataFrame({"door_alone_served": [most * len(homes) // len(drawn.orders)]})


def _brands(drawn: DrawnWeek, vans: int) -> list[str]:
    each = np.ones(len(drawn.orders), int)
    return rank_brands(drawn.shares_s, each, brands_of(drawn.grocers), vans, drawn.program.week_s)


def _most_orders(drawn: DrawnWeek, vans: int, known: int) -> int:
    """By bisection, to within 2%. `known` orders have been shown to fit some other way."""
    program, each = drawn.program, np.ones(len(drawn.orders), int)
    bases, guess, _ = place_vans(drawn.shares_s, each, vans, program.week_s)
    shares_s = drawn.shares_s[bases].min(axis=0)
    quickest = np.argsort(shares_s, kind="stable")[: np.isfinite(shares_s).sum()]
    best: tuple[DrawnWeek, Routed] | None = None
    fits, fails = known, min(len(quickest), math.ceil(1.1 * guess) + 2) + 1
    count = fails - 1
    while fails - fits > max(0.02 * fits, 1):
        week = drawn.only(quickest[:count], np.arange(len(drawn.grocers)))
        layout = week.usual_layout
        if program.budget_usd == math.inf:
            layout = layout._replace(days=program.days)
        routed = week.route(
            layout, 2 * TRIAL_EFFORT, min(vans, math.ceil(2 * week.shifts / layout.days))
        )
        if not routed.missed and routed.usd_per_year <= program.budget_usd:
            fits, best = count, (week, routed)
        else:
            fails = count
        # The first guess is seldom more than a quarter too high.
        count = max((fits + fails) // 2, 3 * fails // 4 if best is None else 0)
    if best:
        best[0].tables(best[1])
    return fits
