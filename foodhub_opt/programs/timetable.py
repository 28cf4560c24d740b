"""Turn a searched week into its tables of trips and stops."""

from collections.abc import Sequence

import pandas as pd

from foodhub_opt.costs import METERS_PER_MILE
from foodhub_opt.network.tables import table_of_rows
from foodhub_opt.programs.search.fleet import RETURN, Fleet
from foodhub_opt.programs.tables import STOPS, TRIPS


def timetable(f: Fleet, mode: str, ids: Sequence[str]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """`ids` names the places. Vans that stay idle get no number."""
    rules, is_hub = f.rules, mode == "hub"
    days, load_s = int(rules["days"]), int(rules["load_s"])
    used = [van for van in range(rules["vans"]) if f.size[van * days : (van + 1) * days].any()]
    trip_rows, stop_rows = [], []
    for day in range(days):
        for number, van in enumerate(used, 1):
            base, now = int(f.base[van]), 0
            for trip, stops in enumerate(_trips(f, van * days + day), 1):
                key = (mode, day + 1, number, trip)
                tour = [base, *(stop for stop, _ in stops), base]
                depart = _departure(f, base, stops, now + load_s)
                times = _drive(f, base, stops, depart)
                orders = [units if is_hub else 1 for _, units in stops]
                for seq, (stop, _) in enumerate(stops):
                    window = (f.opens_s[stop] / 60, f.closes_s[stop] / 60)
                    visit = (ids[stop], orders[seq], times[seq][0] / 60, times[seq][1] / 60)
                    stop_rows.append((*key, seq + 1, *visit, *((None, None) if is_hub else window)))
                now = times[-1][0]
                # A shift starts with loading. Later loads wait, so that the food stays cold.
                clock = (0 if trip == 1 else depart - load_s) / 60, depart / 60, now / 60
                drive_min = f.drive_s[tour[:-1], tour[1:]].sum() / 60
                miles = f.drive_m[tour[:-1], tour[1:]].sum() / METERS_PER_MILE
                trip_rows.append((*key, ids[base], *clock, sum(orders), drive_min, miles))
    return table_of_rows(TRIPS, trip_rows), table_of_rows(STOPS, stop_rows)


def _trips(f: Fleet, shift: int) -> list[list[tuple[int, int]]]:
    trips: list[list[tuple[int, int]]] = [[]]
    for at in range(f.size[shift]):
        if f.place[shift, at] == RETURN:
            trips.append([])
        else:
            trips[-1].append((int(f.place[shift, at]), int(f.units[shift, at])))
    return trips[:-1]


def _drive(f: Fleet, base: int, stops: list[tuple[int, int]], now: int) -> list[tuple[int, int]]:
    """When the van reaches and leaves each stop, and last its base."""
    times, here = [], base
    for stop, units in stops:
        arrive = now + int(f.drive_s[here, stop])
        now = int(max(arrive, f.opens_s[stop]) + f.rules["stop_s"] + f.rules["unit_s"] * units)
        times.append((arrive, now))
        here = stop
    return [*times, (now + int(f.drive_s[here, base]),) * 2]


def _departure(f: Fleet, base: int, stops: list[tuple[int, int]], loaded: int) -> int:
    """As late as misses no window and delays no return, so that the van waits at its base."""
    waited, slack = 0, int(f.rules["shift_s"])
    for (stop, _), (arrive, _) in zip(stops, _drive(f, base, stops, loaded), strict=False):
        slack = min(slack, waited + int(f.closes_s[stop]) - arrive)
        waited += max(int(f.opens_s[stop]) - arrive, 0)
    return loaded + min(slack, waited)
