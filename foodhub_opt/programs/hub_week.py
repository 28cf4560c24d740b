"""Search one brand's week: its bases, hubs, days and trips together."""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.costs import WEEKS, WeeklyUse
from foodhub_opt.network.tables import table, table_of_rows
from foodhub_opt.programs.problem import HubProblem
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.search.fleet import NONE
from foodhub_opt.programs.search.hub_ruin import Step
from foodhub_opt.programs.search.hub_steps import improve_hubs
from foodhub_opt.programs.search.pickups import OPTIONAL_HUBS, SERVED, empty_week
from foodhub_opt.programs.shares import direct_shares, rank_bases
from foodhub_opt.programs.tables import FRONTIER
from foodhub_opt.programs.timetable import timetable

DELIVERIES = {"store_id": "str", "day": "int64", "customers": "int64"}
BASES_TRIED = 3
# What a customer's week is worth, and the first and last temperature, in dollars. While a customer
# is worth little, the search can trade some away for time that serves more. Then none is given up.
EXPLORE = (5.0, 10.0, 1.0)
SETTLE = (1e4, 4.0, 0.2)
# Under a budget, a customer is worth only what one costs, so these are multiples of that. The hot
# start lets a van take on another day. Others tried in four counties did about as well.
THRIFT = (1.0, 10.0, 0.3)


class HubWeek(NamedTuple):
    deliveries: pd.DataFrame
    trips: pd.DataFrame
    stops: pd.DataFrame
    frontier: pd.DataFrame  # the best week found for each number of vans on the way


def program_hub_week(
    stores: pd.DataFrame,
    grocers: pd.DataFrame,
    pairs: pd.DataFrame,
    legs: pd.DataFrame,
    program: Program,
    brand: str,
) -> HubWeek:
    """Vans join one at a time, each to the best week so far, so another van never serves fewer."""
    problem = HubProblem.of(stores, grocers, pairs, legs, program).with_brand(brand)
    search = _Search(problem)
    weeks = []
    for vans in range(1, search.most_vans + 1):
        search.add_van()
        weeks.append(search.summary())
        if weeks[-1][0] < vans:
            break
    # A later search may find a better week that needs fewer vans. Then it stands for those too.
    frontier = [
        (vans, *[week for week in weeks if week[0] <= vans][-1])
        for vans in range(1, len(weeks) + 1)
    ]
    count = search.pickups.count.reshape(-1, program.days)
    store, day = count.nonzero()
    ids = problem.stores["id"]
    return HubWeek(
        table(DELIVERIES, store_id=ids.array[store], day=day + 1, customers=count[store, day]),
        *timetable(search.fleet, "hub", [*ids, *problem.grocers["id"]]),
        table_of_rows(FRONTIER, frontier),
    )


class _Search:
    def __init__(self, problem: HubProblem) -> None:
        self.problem, program = problem, problem.program
        people, stores = problem.reach.shape
        self.shares = direct_shares(problem)
        self.most_vans = min(program.most_vans, people)
        self.fleet, self.pickups = empty_week(problem, self.most_vans)
        shifts = len(self.fleet.size)
        self.step = Step(
            hubs=np.zeros(stores, bool),
            shifts=np.zeros(shifts, bool),
            weight=np.zeros(stores),
            listed=np.zeros(stores, int),
            values=np.zeros((stores, shifts)),
        )
        self.rng = np.random.default_rng(program.seed)
        self.steps = (program.effort or 1) * min(3000 + 80 * stores, 5500 + 8 * stores)
        self.usd = 0.0

    def add_van(self) -> None:
        """Try it at the bases that promise most for the unserved, and go on from the best."""
        fleet, shares = self.fleet, self.shares
        unserved = np.bincount(self.problem.group_of, self.pickups.delivery == NONE)
        order = rank_bases(
            shares.seconds, unserved if unserved.any() else shares.size, self.problem.program.week_s
        )
        fleet.rules["vans"] += 1
        start, tried = fleet.memory.copy(), []
        for base in order[0][:BASES_TRIED]:
            fleet.memory[:] = start
            fleet.base[fleet.rules["vans"] - 1] = len(self.problem.stores) + base
            worth, usd = self._anneal(0.08, *EXPLORE)
            tried.append((-worth, usd, fleet.memory.copy()))
        fleet.memory[:] = min(tried, key=lambda week: week[:2])[2]
        usd = self._anneal(0.6, *EXPLORE)[1]
        if usd and self.problem.program.budget_usd < math.inf:
            customer_usd = usd / max(self.pickups.tally[SERVED], 1)
            self._anneal(0.6, *(customer_usd * share for share in THRIFT))
        self.usd = self._anneal(0.3, *SETTLE)[1]

    def summary(self) -> tuple[int, int, int, float]:
        """Vans in use, customers, hubs and dollars a year."""
        program, tally = self.problem.program, self.pickups.tally
        vans = int(self.fleet.size.reshape(-1, program.days).any(axis=1).sum())
        if not vans:
            return 0, 0, 0, 0.0
        required = int(self.pickups.required.sum())
        usd = WEEKS * self.usd + program.prices.year_usd(WeeklyUse(hubs=required))
        return vans, int(tally[SERVED]), required + int(tally[OPTIONAL_HUBS]), usd

    def _anneal(self, share: float, worth: float, hot: float, cold: float) -> tuple[int, float]:
        temperatures = np.geomspace(hot, cold, math.ceil(share * self.steps))
        seed = int(self.rng.integers(2**31))
        return improve_hubs(self.fleet, self.pickups, self.step, temperatures, worth, seed)
