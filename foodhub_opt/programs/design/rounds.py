"""Design a week from one brand's stores, and correct the design against dispatch until it fits."""

import math
from dataclasses import replace

import numpy as np

from foodhub_opt.costs import WeeklyUse
from foodhub_opt.network.earth import Floats, Ints
from foodhub_opt.programs.budget.drawn import expected_use
from foodhub_opt.programs.design.candidate import Candidate, cut_to_budget, goals
from foodhub_opt.programs.design.estimates import Estimates, estimate, shift_work_s, work_s
from foodhub_opt.programs.design.floors import Floors, can_be_served, floors_of
from foodhub_opt.programs.design.grocers import likely_work, place_vans, work_of
from foodhub_opt.programs.design.groups import group_customers
from foodhub_opt.programs.design.layout import lay_out, more_shifts, with_vans, working_days
from foodhub_opt.programs.design.model import Corrections, Design, best_design
from foodhub_opt.programs.design.shortlist import shortlist
from foodhub_opt.programs.dispatch.standing import Standing, Wishes, standing_week
from foodhub_opt.programs.problem import Problem
from foodhub_opt.programs.schedule import ANY_DAY, RETAILER, Schedule

ROUNDS, MOST_ROUNDS = 4, 10  # more than the first only while the budget or a floor is not met
FIRST_FILL = 1.02  # a little too much: dispatch trims to the brim better than an estimate does
PACES = np.geomspace(0.6, 2.5, 49)
FLOOR_WORTH = 20.0  # of a customer in a district that is at its floor
# What is worth another round: customers who did not fit, a wrong pace, and money left over.
MANY_LOST, WRONG_PACE, MONEY_LEFT = 0.05, 0.08, 0.01
NEAR_BUDGET = 0.05  # a week that is over by this share is cut to fit


def design_week(problem: Problem, brand: str | None) -> Candidate | None:
    """None if no week serves anyone within the budget. With no brand, there are no vans."""
    program, everyone = problem.program, np.arange(len(problem.totes))
    floors, bases = floors_of(problem, can_be_served(problem)), everyone[:0]
    if brand:
        bases = place_vans(problem, likely_work(problem), brand, program.most_vans)[0]
    times = estimate(problem, bases, np.flatnonzero(problem.usable), everyone)
    stores, hubs = shortlist(problem, times, floors)
    times = estimate(problem, bases, hubs, everyone)
    groups = group_customers(problem, times, floors, stores)

    found: list[Candidate] = []
    corrections = Corrections(1, FIRST_FILL, program.budget_usd)
    for number in range(MOST_ROUNDS):
        design = best_design(problem, brand, times, stores, groups, floors, corrections)
        if design is None:
            break
        wanted = lay_out(problem, times, stores, groups, design)
        if not wanted.is_served.any():
            break
        standing, wishes = _dispatched(
            problem, brand, times, floors, design, wanted, corrections.pace
        )
        lost = 1 - standing.schedule.is_served.sum() / wanted.is_served.sum()
        week = Candidate.of(problem, _rest_by_retailer(problem, standing, wanted))
        is_near = week.usd - program.budget_usd <= NEAR_BUDGET * _spent_usd(problem, week)
        within = cut_to_budget(problem, week, wishes) if is_near else week
        if within.usd <= program.budget_usd and within.standing.schedule.is_served.any():
            found.append(within)
        before = corrections
        corrections = _corrected(problem, times, design, week, lost, before, number)
        is_cut_short = (
            floors.shortfall(within.standing.schedule.is_served).sum()
            > floors.shortfall(wanted.is_served).sum()
        )
        is_last = number + 1 >= ROUNDS and not is_cut_short
        if found and (is_last or _is_settled(problem, floors, week, lost, before, corrections)):
            break

    def rank(week: Candidate) -> tuple[float, ...]:
        return goals(week.standing.schedule, week.usd, problem.required, floors, problem.weight)

    return min(found, key=rank, default=None)


def _dispatched(
    problem: Problem,
    brand: str | None,
    times: Estimates,
    floors: Floors,
    design: Design,
    wanted: Schedule,
    pace: float,
) -> tuple[Standing, Wishes]:
    """Without a budget, more vans join while the week does not fit and the program has any."""
    program, vans = problem.program, design.vans
    has_budget = program.budget_usd < math.inf
    own: Ints = problem.brands[brand] if brand else wanted.bases
    worth, work = problem.weight * _floor_worth(floors, wanted), work_of(problem, wanted)
    wanted_s, shifts = work_s(problem, times, wanted, pace), design.shifts
    while True:
        bases = own[:0]
        if brand and vans:
            bases = place_vans(
                problem, work, brand, vans if has_budget else program.most_vans, vans
            )[0]
        count = max(wanted.day.max() + 1 - ANY_DAY, math.ceil(shifts / max(vans, 1)))
        days = working_days(problem, wanted, count)
        wishes = Wishes(worth, np.zeros(len(worth), bool), days | (not has_budget), own)
        standing = standing_week(
            problem, with_vans(problem, times, wanted, bases, days, wanted_s), wishes
        )
        more = wanted.is_served.sum() / max(standing.schedule.is_served.sum(), 1)
        if (
            has_budget
            or more == 1
            or shifts >= min(program.most_vans * program.days, 4 * design.shifts)
        ):
            return standing, wishes
        shifts = min(more_shifts(program, shifts, more), program.most_vans * program.days)
        vans = math.ceil(shifts / program.days)


def _floor_worth(floors: Floors, wanted: Schedule) -> Floats:
    """If not all fit, a district that has little to spare gives way last."""
    even = floors.even_share(wanted.is_served) * floors.in_need
    has_little = (
        floors.served(wanted.is_served) < 1.02 * np.where(floors.is_even, even, floors.least) + 1
    )
    return np.append(np.where(has_little, FLOOR_WORTH, 1), 1)[floors.of_customer]


def _rest_by_retailer(problem: Problem, standing: Standing, wanted: Schedule) -> Standing:
    """Whom the vans could not take, where the program allows it."""
    schedule = standing.schedule
    moves = wanted.is_served & ~schedule.is_served & problem.by_retailer
    return standing._replace(
        schedule=replace(schedule, way=np.where(moves, RETAILER, schedule.way))
    )


def _corrected(
    problem: Problem,
    times: Estimates,
    design: Design,
    week: Candidate,
    lost: float,
    before: Corrections,
    number: int,
) -> Corrections:
    program, (schedule, driven, _) = problem.program, week.standing
    pace, fill, budget_usd = before
    breaks_min = sum(trip.break_min for trip in driven.trips)
    routed_s = 60 * (np.nansum(driven.shifts_min(program.days)) - breaks_min)
    # Once the pace is known and the week fits, only the money is corrected, so that it converges.
    is_paced = number > 0 and not lost and budget_usd < math.inf
    if routed_s and not is_paced:
        off_s = np.array([abs(work_s(problem, times, schedule, p) - routed_s) for p in PACES])
        pace = float(PACES[np.argmin(off_s / routed_s + 0.01 * abs(np.log(PACES)))])
    if lost:
        fill = (
            min(routed_s / (design.shifts * shift_work_s(program)), fill - 0.01 * (1 + number))
            or fill / 2
        )
    if budget_usd < math.inf:
        paid_min = driven.paid_min(driven.goes_out(program.days), program.least_paid_min)
        as_driven = expected_use(problem, schedule)._replace(paid_min=paid_min, miles=driven.miles)
        modeled_usd = design.usd if is_paced else program.prices.year_usd(as_driven)
        budget_usd = program.budget_usd - (week.usd - modeled_usd)
        if number and week.usd > program.budget_usd:
            margin_usd = 0.0005 * 2**number * _spent_usd(problem, week)
            budget_usd = min(budget_usd, design.usd) - margin_usd
    return Corrections(pace, fill, budget_usd)


def _is_settled(
    problem: Problem,
    floors: Floors,
    week: Candidate,
    lost: float,
    before: Corrections,
    after: Corrections,
) -> bool:
    program, slower = problem.program, after.pace / before.pace - 1
    has_budget = after.budget_usd < math.inf
    if lost and (floors.names or has_budget or (lost > MANY_LOST and "hub" in program.ways)):
        return False
    # A quicker pace may save a van or serve more. A slower one may favor another way.
    if slower < -WRONG_PACE or (slower > WRONG_PACE and len(program.ways) > 1):
        return False
    if not has_budget:
        return True
    little_usd = MONEY_LEFT * _spent_usd(problem, week)
    serves_all = week.standing.schedule.is_served.sum() == can_be_served(problem).sum()
    is_as_before = abs(after.budget_usd - before.budget_usd) < little_usd / 2 and not slower
    return abs(program.budget_usd - week.usd) < little_usd or (
        week.usd <= program.budget_usd and (serves_all or is_as_before)
    )


def _spent_usd(problem: Problem, week: Candidate) -> float:
    """The part of the cost that depends on who is served."""
    fixed = WeeklyUse(problem.program.least_paid_min * bool(week.use.vans), vans=week.use.vans)
    return max(week.usd - problem.program.prices.year_usd(fixed), 1)
