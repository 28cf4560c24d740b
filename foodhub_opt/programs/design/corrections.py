"""What a dispatched week teaches the model, and whether another round is worth its time."""

import math
from typing import NamedTuple

import numpy as np

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.programs.budget.drawn import expected_use
from foodhub_opt.programs.design.candidate import Candidate
from foodhub_opt.programs.design.estimates import Estimates, shift_work_s, work_s
from foodhub_opt.programs.design.floors import Floors, can_be_served
from foodhub_opt.programs.design.model import Corrections, Design
from foodhub_opt.programs.problem import Problem

PACES = np.geomspace(0.6, 2.5, 49)
# What is worth another round: customers who did not fit, a wrong pace, and money left over.
MANY_LOST, WRONG_PACE, MONEY_LEFT = 0.05, 0.08, 0.01
# Each round that misses asks for more margin than the last: of a shift, and of the money.
FILL_MARGIN, MONEY_MARGIN = 0.01, 0.0005


class Round(NamedTuple):
    design: Design
    week: Candidate  # before any cut to the budget
    lost: float  # the share of the design's customers who did not fit the vans
    lost_a_floor: bool


def corrected(
    problem: Problem, times: Estimates, tried: Round, before: Corrections, number: int
) -> Corrections:
    program, (design, week, lost, _) = problem.program, tried
    (schedule, driven, _), (pace, fill, budget_usd) = week.standing, before
    breaks_min = sum(trip.break_min for trip in driven.trips)
    routed_s = 60 * (np.nansum(driven.shifts_min(program.days)) - breaks_min)
    # Once the pace is known and the week fits, only the money is corrected, so that it converges.
    is_paced = number > 0 and not lost and budget_usd < math.inf
    if routed_s and not is_paced:
        off = np.array([abs(work_s(problem, times, schedule, p) / routed_s - 1) for p in PACES])
        pace = float(PACES[np.argmin(off + 0.01 * abs(np.log(PACES)))])  # ties go to a pace of 1
    if lost:
        filled = routed_s / (design.shifts * shift_work_s(program)) or fill / 2
        fill = max(min(filled, fill - FILL_MARGIN * (1 + number)), FILL_MARGIN)
    if budget_usd < math.inf:
        paid_min = driven.paid_min(driven.goes_out(program.days), program.least_paid_min)
        as_driven = expected_use(problem, schedule)._replace(paid_min=paid_min, miles=driven.miles)
        modeled_usd = design.usd if is_paced else program.prices.year_usd(as_driven)
        budget_usd = program.budget_usd - (week.usd - modeled_usd)
        if number and week.usd > program.budget_usd:
            margin_usd = MONEY_MARGIN * 2**number * spent_usd(problem, week)
            budget_usd = min(budget_usd, design.usd) - margin_usd
    return Corrections(pace, fill, budget_usd)


def is_settled(
    problem: Problem, floors: Floors, tried: Round, before: Corrections, after: Corrections
) -> bool:
    program, week, slower = problem.program, tried.week, after.pace / before.pace - 1
    has_budget, is_short = program.budget_usd < math.inf, tried.lost > MANY_LOST
    if tried.lost and (floors.names or has_budget or (is_short and "hub" in program.ways)):
        return False
    # A quicker pace may save a van or serve more. A slower one may favor another way.
    if slower < -WRONG_PACE or (slower > WRONG_PACE and len(program.ways) > 1 and before.pace == 1):
        return False
    if not has_budget:
        return True
    little_usd = MONEY_LEFT * spent_usd(problem, week)
    serves_all = week.standing.schedule.is_served.sum() == can_be_served(problem).sum()
    is_as_before = abs(after.budget_usd - before.budget_usd) < little_usd / 2 and not slower
    return abs(program.budget_usd - week.usd) < little_usd or (
        week.usd <= program.budget_usd and (serves_all or is_as_before)
    )


def spent_usd(problem: Problem, week: Candidate) -> float:
    """The part of the cost that depends on who is served."""
    fixed = WeeklyUse(problem.program.least_paid_min * bool(week.use.vans), vans=week.use.vans)
    return max(week.usd - problem.program.prices.year_usd(fixed), 1)
