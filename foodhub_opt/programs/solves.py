"""The solves that planning hands out. Each is a pure function that gives tables, to be cached."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.programs.checker.plans import (
    check_cost,
    check_customers,
    check_limits,
    check_standing_week,
)
from foodhub_opt.programs.design.bound import served_bound
from foodhub_opt.programs.design.candidate import Candidate
from foodhub_opt.programs.design.grocers import likely_work, rank_brands
from foodhub_opt.programs.design.kept import around_kept
from foodhub_opt.programs.design.restaff import door_alternative, restaffed
from foodhub_opt.programs.design.rounds import design_week
from foodhub_opt.programs.design.walks import least_walking
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.program import WAYS
from foodhub_opt.programs.schedule import Schedule
from foodhub_opt.programs.tables import STOPS, TRIPS, typed
from foodhub_opt.programs.travel import NO_WAY


class Survey(NamedTuple):
    stores: pd.DataFrame  # is_on_road, is_linked (to a grocer), in_range, is_usable
    customers: pd.DataFrame  # is_linked, in_range
    brands: pd.DataFrame  # ways, brand: the most promising first


class Solved(NamedTuple):
    """A `Candidate` as tables. Without one, `use` has no row."""

    customers: pd.DataFrame  # as `Schedule.to_table` gives them
    vans: pd.DataFrame  # van, base
    use: pd.DataFrame  # a `WeeklyUse`, with usd and left_out
    trips: pd.DataFrame
    stops: pd.DataFrame


def program_survey(problem: Problem, ways_planned: list[list[str]]) -> Survey:
    """What the vans can reach, and from which brands."""
    problem, stores = problem.fresh(), len(problem.room)
    to_stores, to_homes = problem.store_trips.seconds, problem.home_trips.seconds
    brands = []
    for ways in ways_planned:
        own = problem.but(ways=ways)
        brands += [(" ".join(ways), brand) for brand in rank_brands(own, likely_work(own))]
    return Survey(
        pd.DataFrame(
            {
                "is_on_road": np.diag(problem.legs.seconds)[:stores] == 0,
                "is_linked": (to_stores < NO_WAY).any(axis=0),
                "in_range": problem.store_in_range(to_stores).any(axis=0),
                "is_usable": problem.usable,
            }
        ),
        pd.DataFrame(
            {
                "is_linked": (to_homes < NO_WAY).any(axis=0),
                "in_range": problem.door_in_range(to_homes).any(axis=0),
            }
        ),
        pd.DataFrame(brands, columns=["ways", "brand"], dtype="str"),
    )


def program_bound(problem: Problem) -> pd.DataFrame:
    return pd.DataFrame({"served_bound": [served_bound(problem.fresh())]})


def program_week(problem: Problem, brand: str | None) -> Solved:
    problem = problem.fresh()
    week = design_week(problem, brand)
    solved = _as_tables(week)
    if week:
        places, served = problem.places, named(problem, solved.customers)
        check_customers(
            served, places.customers, places.stores, _named_pairs(problem), problem.program
        )
        check_standing_week(
            served, solved.stops, places.stores, problem.demand.chance, problem.program
        )
        check_cost(served, solved.trips, week.use, week.usd, problem.demand, problem.program)
        check_limits(week.use.hubs, week.use.vans, week.usd, problem.program)
    return solved


def program_kept(
    problem: Problem,
    customers: pd.DataFrame,
    deliveries: pd.DataFrame,
    bases: list[int],
    brand: str | None,
) -> Solved:
    """A kept plan may break a limit, so it is checked only for what it says."""
    problem = problem.fresh()
    kept = Schedule.of_table(customers, len(problem.totes), bases)
    days = set(zip(deliveries["store"].tolist(), deliveries["day"].tolist(), strict=True))
    week = around_kept(problem, kept, days, brand)
    solved = _as_tables(week)
    served = named(problem, solved.customers)
    check_cost(served, solved.trips, week.use, week.usd, problem.demand, problem.program)
    return solved


def program_restaffed(problem: Problem, customers: pd.DataFrame, brand: str | None) -> Solved:
    problem = problem.fresh()
    return _as_tables(restaffed(problem, Schedule.of_table(customers, len(problem.totes)), brand))


def program_door_alternative(problem: Problem, customers: pd.DataFrame) -> Solved:
    problem = problem.fresh()
    is_served = Schedule.of_table(customers, len(problem.totes)).is_served
    return _as_tables(door_alternative(problem, is_served))


def program_walks(problem: Problem, customers: pd.DataFrame) -> pd.DataFrame:
    return least_walking(problem, Schedule.of_table(customers, len(problem.totes))).to_table()


def named(problem: Problem, customers: pd.DataFrame) -> pd.DataFrame:
    """A schedule's table with ids, names of ways, days from 1, and totes."""
    own = customers["customer"].to_numpy()
    store_ids = np.array([*problem.places.stores["id"], None], object)
    return pd.DataFrame(
        {
            "customer_id": problem.places.customers["id"].array[own],
            "way": pd.array(np.array(WAYS)[customers["way"]], "str"),
            "store_id": pd.array(store_ids[customers["store"]], "str"),
            "day": (customers["day"] + 1).astype("Int64").replace(0, pd.NA).array,
            "totes": problem.totes[own],
        }
    )


def _named_pairs(problem: Problem) -> pd.DataFrame:
    customers, stores, pairs = problem.places.customers, problem.places.stores, problem.places.pairs
    return pairs.assign(
        customer_id=customers["id"].array[pairs["customer"]],
        store_id=stores["id"].array[pairs["store"]],
    )


def _as_tables(week: Candidate | None) -> Solved:
    schedule = week.standing.schedule if week else Schedule.empty(0)
    use = [(*week.use, week.usd, week.standing.left_out)] if week else []
    trips, stops = week.standing.week[:2] if week else ([], [])
    return Solved(
        schedule.to_table(),
        pd.DataFrame({"van": np.arange(len(schedule.bases)) + 1, "base": schedule.bases}),
        pd.DataFrame(use, columns=[*WeeklyUse._fields, "usd", "left_out"], dtype=float),
        typed(TRIPS, [("", *trip) for trip in trips]),
        typed(STOPS, [("", *stop) for stop in stops]),
    )
