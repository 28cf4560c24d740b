"""Route one drawn week of orders to the door."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from foodhub_opt.costs import METERS_PER_MILE, WeeklyUse
from foodhub_opt.delivery.split import equal_areas
from foodhub_opt.network import Roads
from foodhub_opt.network.earth import Floats, Ints, in_space, places_of
from foodhub_opt.programs.checker import check_door_week
from foodhub_opt.programs.problem import brands_of
from foodhub_opt.programs.program import Program
from foodhub_opt.programs.search.door_steps import Orders, improve_doors
from foodhub_opt.programs.search.fleet import NONE, Fleet, empty_fleet
from foodhub_opt.programs.shares import rank_bases
from foodhub_opt.programs.timetable import timetable
from foodhub_opt.programs.travel import Travel, travel_between
from foodhub_opt.units import seconds

WINDOW_S = 2 * 3600
BORDER_NEIGHBORS = 12
HOT_S, COLD_S = 240, 8  # temperatures, in a driver's time


class Layout(NamedTuple):
    """What a door service offers. Customers choose among its windows."""

    days: int
    windows: int  # the first so many of a shift
    territories: bool  # whether each van's ground is cut into days, or the whole county is


class Routed(NamedTuple):
    missed: int  # orders that no van took
    usd_per_year: float
    fleet: Fleet


@dataclass(frozen=True, eq=False)
class DrawnWeek:
    orders: pd.DataFrame  # `id`, `lon`, `lat`, `totes`, and a `choice` of window from 0 to 1
    grocers: pd.DataFrame
    travel: Travel
    program: Program

    @classmethod
    def draw(
        cls, roads: Roads, homes: pd.DataFrame, grocers: pd.DataFrame, program: Program, week: int
    ) -> "DrawnWeek":
        """The expected number of orders, rounded up, as hubs are planned for."""
        rng = np.random.default_rng([program.seed, week])
        drawn = rng.permutation(len(homes))[: program.orders_of(len(homes))]
        orders = homes.sort_values("id").iloc[drawn].assign(choice=rng.random(len(drawn)))
        grocers = grocers.sort_values("id")
        return cls(orders, grocers, travel_between(roads, orders, grocers), program)

    def only(self, orders: Ints, grocers: Ints) -> "DrawnWeek":
        travel = self.travel.only(np.concatenate([orders, len(self.orders) + grocers]))
        return DrawnWeek(self.orders.iloc[orders], self.grocers.iloc[grocers], travel, self.program)

    def with_brand(self, brand: str) -> "DrawnWeek":
        """Its grocers, and the orders in their range."""
        own = brands_of(self.grocers)[brand]
        return self.only(np.flatnonzero(np.isfinite(self.shares_s[own]).any(axis=0)), own)

    @cached_property
    def shares_s(self) -> Floats:
        """A low guess at the time that each order takes from each grocer. Infinite out of range."""
        program, count = self.program, len(self.orders)
        totes, door_s = self.orders["totes"].to_numpy(), seconds(program.door_min)
        round_trips_s = self.travel.round_trips_s(count)
        spare_s = program.longest_trip_s - round_trips_s
        rank = min(2, count - 1)
        hop_s = np.partition(self.travel.seconds[:count, :count], rank, axis=1)[:, rank]
        stop_s = np.maximum(door_s + np.minimum(hop_s, round_trips_s / 2), 1)
        trip_orders = np.maximum(np.minimum(spare_s / stop_s, program.vehicle_capacity / totes), 1)
        shares_s = stop_s + (seconds(program.load_min) + round_trips_s) / trip_orders
        return np.where((spare_s >= door_s) & (totes <= program.vehicle_capacity), shares_s, np.inf)

    @cached_property
    def shifts(self) -> float:
        """A low guess at the shifts that the week takes."""
        least_s = self.shares_s.min(axis=0)
        return least_s[np.isfinite(least_s)].sum() / seconds(self.program.shift_min)

    @property
    def usual_layout(self) -> Layout:
        days = min(max(math.ceil(1.15 * self.shifts), 1), self.program.days)
        return Layout(days, math.ceil(seconds(self.program.shift_min) / WINDOW_S), True)

    def layouts(self) -> list[Layout]:
        """Those worth trying. A small service may offer fewer windows, on more days."""
        usual, most_days = self.usual_layout, self.program.days
        if self.shifts > most_days:
            return [usual, usual._replace(territories=False)]
        found: list[Layout] = []
        for windows in range(usual.windows, 0, -1):
            days = max(math.ceil(1.05 * self.shifts * usual.windows / windows), 1)
            if days <= most_days or not found:
                found += [Layout(min(days + more, most_days), windows, True) for more in (0, 1)]
        return list(dict.fromkeys(found))

    def route(self, layout: Layout, effort: float, most_vans: int | None = None) -> Routed:
        """Start with too few vans, and add more while orders are left out. All must be in range."""
        count, program = len(self.orders), self.program
        vans = min(most_vans or math.ceil(self.shifts / layout.days), count)
        most_vans = most_vans or min(10 * vans + 20, count)
        fleet, orders = self._start(layout, vans, max(most_vans, vans))
        rng = np.random.default_rng(program.seed)
        usd_per_s = max(fleet.rules["usd_per_s"] + 5 * fleet.rules["usd_per_m"], 1e-6)

        def anneal(share: float) -> Ints:
            steps = math.ceil(share * effort * (program.effort or 1) * (3000 + 18 * count))
            temperatures = usd_per_s * np.geomspace(HOT_S, COLD_S, steps)
            improve_doors(fleet, orders, temperatures, int(rng.integers(2**31)))
            return np.flatnonzero(orders.shift == NONE)

        missed = anneal(0.25)
        while missed.size:
            if missed.size < 0.03 * count:  # more search may find room, which saves a van
                missed = anneal(0.5)
            if not missed.size or vans >= most_vans:
                break
            more = max(int(0.6 * vans * missed.size / max(count - missed.size, 1)), 1)
            for order in rng.choice(
                missed, min(more, missed.size, most_vans - vans), replace=False
            ):
                fleet.base[vans] = fleet.near_bases[order, 0]
                fleet.rules["vans"] = vans = vans + 1
            missed = anneal(0.25)
        if not missed.size:
            anneal(0.75)
        paid_s = np.maximum(fleet.length_s[fleet.size > 0], fleet.rules["least_paid_s"]).sum()
        used = fleet.size.reshape(-1, program.days).any(axis=1).sum()
        use = WeeklyUse(paid_s / 60, fleet.meters.sum() / METERS_PER_MILE, used)
        return Routed(missed.size, program.prices.year_usd(use), fleet)

    def tables(self, routed: Routed) -> tuple[pd.DataFrame, pd.DataFrame]:
        """The trips and stops, once the checker has passed them."""
        trips, stops = timetable(routed.fleet, "door", [*self.orders["id"], *self.grocers["id"]])
        drive = self.travel.by_id(self.orders, self.grocers)
        check_door_week(trips, stops, self.orders, routed.missed, self.grocers, drive, self.program)
        return trips, stops

    def _start(self, layout: Layout, vans: int, most_vans: int) -> tuple[Fleet, Orders]:
        count, program = len(self.orders), self.program
        fleet = empty_fleet(
            self.travel,
            count,
            program,
            vans=most_vans,
            capacity=program.vehicle_capacity,
            stop_min=program.door_min,
            unit_min=0,
            extra_memory=count,
            extra_columns=3,
        )
        fleet.memory[:count] = fleet.saved[:count] = NONE
        fleet.rules["vans"] = vans
        space, day = in_space(places_of(self.orders)), np.zeros(count, np.int64)
        choice = self.orders["choice"].to_numpy(copy=True)
        territories = equal_areas(np.arange(count), space, vans if layout.territories else 1)
        for number, members in enumerate(territories):
            ranked = rank_bases(self.shares_s[:, members], np.ones_like(members), 1e12)[0]
            fleet.base[number:vans] = count + ranked[0]
            for area, own in enumerate(equal_areas(members, space, min(layout.days, len(members)))):
                # A full window is no longer offered, so an area's orders spread over them all.
                day[own], choice[own] = area, (choice[own].argsort().argsort() + 0.5) / len(own)
        # Areas are drawn to suit the work, so a home near a border may be given to either side.
        near_days = day[fleet.near_stops[:, :BORDER_NEIGHBORS]]
        other_day = near_days[np.arange(count), (near_days != day[:, None]).argmax(axis=1)]

        # A home is offered the windows for half of which a van could be there, or else the first.
        home, base = np.arange(count), fleet.near_bases[:, 0]
        earliest_s = seconds(program.load_min) + fleet.drive_s[base, home]
        latest_s = (
            seconds(program.shift_min) - seconds(program.door_min) - fleet.drive_s[home, base]
        )
        first, last = (
            (earliest_s + WINDOW_S // 2) // WINDOW_S,
            (latest_s - WINDOW_S // 2) // WINDOW_S,
        )
        first = np.where(first > last, earliest_s // WINDOW_S, first)
        offered = np.maximum(np.minimum(last + 1, layout.windows) - first, 1)
        fleet.opens_s[:] = WINDOW_S * (first + (choice * offered) // 1)
        fleet.closes_s[:] = fleet.opens_s + WINDOW_S
        totes = self.orders["totes"].to_numpy(np.int64, copy=True)
        return fleet, Orders(
            np.column_stack([day, other_day]),
            totes,
            np.zeros(count, np.int64),
            fleet.memory[:count],
            np.zeros(len(fleet.size), bool),
        )
