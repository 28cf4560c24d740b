"""What design, dispatch and budget all work on: a county's places, a program and its demand."""

import hashlib
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from foodhub_opt.execution.cache import digest_of
from foodhub_opt.network import Roads
from foodhub_opt.network.earth import Bools, Floats, Ints, in_space, places_of
from foodhub_opt.programs.checker.shifts import Facts
from foodhub_opt.programs.hours import CLOSED, delivery_windows
from foodhub_opt.programs.program import Demand, Program
from foodhub_opt.programs.travel import Travel, round_trips, travel_between
from foodhub_opt.units import seconds


@dataclass(frozen=True, eq=False)
class Places:
    """Each table is in the order of its ids, and the planner names a row by its position.

    A *point* is a position among the stores, then the grocers, then the customers.
    """

    roads: Roads
    # Those in need: id, lon, lat, totes, weight, district, homebound, has_retailer,
    # supermarket_walk_m, window_start_min, window_end_min
    customers: pd.DataFrame
    stores: pd.DataFrame  # id, lon, lat, required, kept, room, hours
    pairs: pd.DataFrame  # customer, store, walk_m: the walks that a plan may ask for
    grocers: pd.DataFrame  # id, brand, lon, lat, orders_per_day
    day_start_min: int

    @cached_property
    def digest(self) -> str:
        parts = (self.roads, self.customers, self.stores, self.pairs, self.grocers)
        return hashlib.sha256(
            repr([*map(digest_of, parts), self.day_start_min]).encode()
        ).hexdigest()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Places) and self.digest == other.digest

    def __hash__(self) -> int:
        return hash(self.digest)


@dataclass(frozen=True, eq=False)
class Problem:
    places: Places
    program: Program
    demand: Demand
    # The last matrix that included homes, by its points. Problems made by `but` share it.
    _measured: list[tuple[pd.Index, Travel]] = field(default_factory=list, repr=False)

    @property
    def digest(self) -> list[str]:
        return [self.places.digest, repr(self.program), repr(self.demand)]

    def __reduce__(self) -> tuple[Any, ...]:
        return Problem, (self.places, self.program, self.demand)  # a worker derives the rest

    def but(self, demand: Demand | None = None, **keys: Any) -> "Problem":
        return replace(self, program=self.program.but(**keys), demand=demand or self.demand)

    def fresh(self) -> "Problem":
        """Without what earlier solves measured, so that a result depends on its inputs alone."""
        return Problem(self.places, self.program, self.demand)

    @cached_property
    def totes(self) -> Ints:
        return self.places.customers["totes"].to_numpy(np.int64)

    @cached_property
    def weight(self) -> Floats:
        return self.places.customers["weight"].to_numpy(float)

    @cached_property
    def own_windows_s(self) -> Floats:
        """The starts, and the ends, of the customers' own windows. NaN where there is none."""
        own_min = self.places.customers[["window_start_min", "window_end_min"]].to_numpy(float)
        return np.rint(60 * own_min.T)

    @cached_property
    def room(self) -> Ints:
        return self.places.stores["room"].to_numpy(np.int64)

    @cached_property
    def required(self) -> Bools:
        """Those of the required stores that somebody could use, and a van could supply."""
        required = self.places.stores["required"].to_numpy(bool) & ("hub" in self.program.ways)
        return required & self.usable if required.any() else required

    @cached_property
    def equipped(self) -> Bools:
        """The stores that are hubs even if they get no customer."""
        is_kept = self.places.stores["kept"].to_numpy(bool)
        return self.required | (is_kept & ("hub" in self.program.ways))

    @cached_property
    def usable(self) -> Bools:
        in_range = self.store_in_range(self.store_trips.seconds).any(axis=0)
        return in_range & self.is_open.any(axis=1) & (self.reach.sum(axis=0) > 0)

    @cached_property
    def fewest_customers(self) -> Ints:
        """That each store needs to be a hub."""
        return np.where(self.equipped, 1, self.demand.customers_for(self.program.min_hub_orders))

    @cached_property
    def windows(self) -> tuple[Ints, Ints]:
        places = self.places
        return delivery_windows(places.stores["hours"], self.program, places.day_start_min)

    @cached_property
    def is_open(self) -> Bools:
        """By store and day."""
        return self.windows[1] != CLOSED

    @cached_property
    def walks_m(self) -> sparse.csr_array:
        """A row for each customer, with an entry for each store in reach."""
        pairs, shape = self.places.pairs, (len(self.totes), len(self.room))
        return sparse.csr_array((pairs["walk_m"], (pairs["customer"], pairs["store"])), shape)

    @cached_property
    def reach(self) -> sparse.csr_array:
        """`walks_m`, with a 1 for each entry."""
        walks = self.walks_m
        return sparse.csr_array((np.ones(walks.nnz), walks.indices, walks.indptr), walks.shape)

    @cached_property
    def by_retailer(self) -> Bools:
        """The customers whom the program may leave to the retailer."""
        has_retailer = self.places.customers["has_retailer"].to_numpy(bool)
        return has_retailer & ("retailer" in self.program.ways)

    @cached_property
    def brands(self) -> dict[str, Ints]:
        return {str(b): own for b, own in self.places.grocers.groupby("brand").indices.items()}

    @cached_property
    def grocer_limit(self) -> Ints:
        return self.places.grocers["orders_per_day"].to_numpy(np.int64)

    @cached_property
    def ids(self) -> np.ndarray:
        """Of each point."""
        return np.concatenate([rows["id"].to_numpy(object) for rows in self._points])

    @cached_property
    def facts(self) -> Facts:
        return Facts.of(self.places.stores, self.places.grocers, self.places.day_start_min)

    def grocer_points(self, grocers: Ints) -> Ints:
        return len(self.room) + grocers

    def home_points(self, customers: Ints) -> Ints:
        return len(self.room) + len(self.grocer_limit) + customers

    @property
    def legs(self) -> Travel:
        """Between the stores and the grocers, by their points."""
        return _legs(self.places)

    @cached_property
    def store_trips(self) -> Travel:
        """The round trip from each grocer to each store."""
        count = len(self.room)
        return Travel(*(legs[count:, :count] + legs[:count, count:].T for legs in self.legs))

    @property
    def home_trips(self) -> Travel:
        """The round trip from each grocer to each customer."""
        return _home_trips(self.places)

    def store_in_range(self, round_trips_s: np.ndarray) -> Bools:
        """Whether a trip with this much driving leaves time to hand over an order."""
        program = self.program
        handover_s = seconds(program.hub_visit_min) + seconds(program.hub_order_min)
        return round_trips_s + handover_s <= program.longest_trip_s

    def home_in_range(self, round_trips_s: np.ndarray) -> Bools:
        program = self.program
        is_near = round_trips_s + seconds(program.door_min) <= program.longest_trip_s
        return is_near & (self.totes <= program.vehicle_capacity)

    def door_in_range(self, round_trips_s: np.ndarray) -> Bools:
        """`home_in_range`, and in time for the home's own window."""
        is_late = seconds(self.program.load_min) + round_trips_s / 2 > self.own_windows_s[1]
        return self.home_in_range(round_trips_s) & ~is_late

    def travel(self, points: Ints) -> Travel:
        """Ask first for all the points that are coming, so that they are measured only once."""
        if points.max() < self.home_points(np.array(0)):
            return self.legs.only(points)
        for known, travel in self._measured:
            if (rows := known.get_indexer(points)).min() >= 0:
                return travel.only(rows)
        self._measured.clear()
        known = pd.Index(np.unique(points))
        is_grocer = (known >= len(self.room)) & (known < self.home_points(np.array(0)))
        places = np.concatenate([places_of(rows) for rows in self._points])[known]
        self._measured.append((known, travel_between(self.places.roads, places, is_grocer)))
        return self.travel(points)

    @property
    def curve(self) -> Ints:
        """Each customer's rank along a curve that fills the map. A run of ranks is an area."""
        return _curve(self.places)

    @property
    def _points(self) -> tuple[pd.DataFrame, ...]:
        return self.places.stores, self.places.grocers, self.places.customers


# A worker makes many solves for one county, and few counties are under way at once.
@lru_cache(maxsize=6)
def _legs(places: Places) -> Travel:
    points = np.concatenate([places_of(places.stores), places_of(places.grocers)])
    return travel_between(places.roads, points, np.arange(len(points)) >= len(places.stores))


@lru_cache(maxsize=6)
def _home_trips(places: Places) -> Travel:
    return round_trips(places.roads, places_of(places.grocers), places_of(places.customers))


@lru_cache(maxsize=6)
def _curve(places: Places) -> Ints:
    """Hilbert's curve, on a grid of 65,536 squares a side."""
    space = in_space(places_of(places.customers))
    space -= space.mean(axis=0)
    flat = space @ np.linalg.eigh(space.T @ space).eigenvectors[:, :0:-1]
    flat -= flat.min(axis=0)
    x, y = (flat / max(flat.max(), 1) * (2**16 - 1)).astype(np.int64).T
    along = np.zeros(len(x), np.int64)
    for side in 2 ** np.arange(15, -1, -1):
        right, up = (x & side) > 0, (y & side) > 0
        along += side * side * ((3 * right) ^ up)
        x, y = (np.where(right & ~up, 2**16 - 1 - axis, axis) for axis in (x, y))
        x, y = np.where(up, x, y), np.where(up, y, x)
    return np.argsort(np.argsort(along, kind="stable"))
