"""The instances, from the folder of real data beside the checkout."""

import csv
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, cast

import numpy as np

from foodhub_opt.routing import Problem
from foodhub_opt.routing.vrplib_instance import Rounding, read_instance

DATA = Path(__file__).resolve().parents[3] / "shared" / "data" / "benchmarks"
DAY_S = 240 * 60
DOOR_S = 180


class County(NamedTuple):
    county: str
    capacity: int
    windows: int
    paid: bool

    @property
    def name(self) -> str:
        objective = "paid" if self.paid else "drive"
        return f"{self.county}, capacity {self.capacity}, windows {self.windows}, {objective}"

    def problem(self) -> Problem:
        with np.load(DATA / "counties" / f"{self.county}.npz") as data:
            drive_s, depots, slot = data["drive_s"], int(data["depots"]), data["slot"].astype(int)
        window_s = DAY_S // self.windows
        opens_s = slot * self.windows // 6 * window_s
        return Problem(
            drive_s=drive_s.astype(np.int32),
            depots=depots,
            load=np.ones_like(slot),
            service_s=np.full_like(slot, DOOR_S if self.paid else 0),
            window_start_s=opens_s,
            window_end_s=opens_s + window_s,
            capacity=self.capacity,
            max_route_s=DAY_S if self.paid else None,
            depot_hours_s=None if self.paid else (0, 10 * DAY_S),
            objective="paid" if self.paid else "drive",
        )


class Public(NamedTuple):
    name: str
    rounding: Rounding
    best_known: float  # scaled as the rounding scales distances

    def problem(self) -> Problem:
        return read_instance(DATA / self.name, self.rounding).problem


class GroceryDay(NamedTuple):
    name: str
    best_known: int  # seconds of driving

    def problem(self) -> Problem:
        """The competition's fleet was unlimited, whatever the file says."""
        instance = read_instance(DATA / "ortec" / f"{self.name}.txt", "round")
        return replace(instance.problem, vehicles=None)


Case = County | Public | GroceryDay


def counties(*, paid: bool) -> list[County]:
    shapes = (20, 1), (20, 6), (5, 6)
    return [County(name, *shape, paid) for name in ("hudson", "yuba", "dc") for shape in shapes]


def public() -> list[Public]:
    scales = {"exact": 1000, "round": 1, "dimacs": 10}
    with (DATA / "best_known.csv").open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["file"].endswith(".vrp")]
    return [
        Public(row["file"], cast(Rounding, way), float(row["value"]) * scales[way])
        for row in rows
        for way in [row["convention"]]
    ]


def grocery_days() -> list[GroceryDay]:
    solutions = sorted((DATA / "ortec").glob("*.sol"))  # each ends with its cost
    return [GroceryDay(path.stem, int(path.read_text().split()[-1])) for path in solutions]
