"""State a VRPLIB file as a problem, as PyVRP reads it, for the least distance."""

from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.problem import LARGEST, EngineError, Problem
from foodhub_opt.routing.vrplib_text import read_fields

Rounding = Literal["exact", "round", "dimacs"]

_ROUNDINGS = {"exact": (1000, np.rint), "round": (1, np.rint), "dimacs": (10, np.trunc)}
_TYPES = ("VRP", "CVRP", "ACVRP", "VRPTW", "CVRPTW", "MDVRP", "MDCVRP", "MDVRPTW", "MDCVRPTW")


class Instance(NamedTuple):
    problem: Problem
    vehicle_depots: list[int]  # in the file's order, by which a solution numbers its routes
    day_is_cut: bool  # at LARGEST, though the file would allow a route to end later


def smaller_numbers(rounding: Rounding) -> str:
    return "Use larger units" if rounding == "round" else "Use a coarser rounding, or larger units"


def read_instance(path: str | Path, rounding: Rounding = "exact") -> Instance:
    if rounding not in _ROUNDINGS:
        raise EngineError(f"There is no rounding {rounding!r}. Use {', '.join(_ROUNDINGS)}.")
    try:
        with np.errstate(invalid="ignore"):
            return _instance(read_fields(Path(path)), rounding)
    except OSError as error:
        raise EngineError(f"{path}: {error.strerror}. Check the path.") from error
    except ValueError as error:
        raise EngineError(f"{path}: {str(error).rstrip('.')}.") from error


def _instance(fields: dict[str, Any], rounding: Rounding) -> Instance:
    if fields.get("type", "VRP") not in _TYPES:
        raise ValueError(f"TYPE {fields['type']} is not supported. Use one of {', '.join(_TYPES)}")
    nodes = fields["dimension"]
    listed = sorted(fields.get("depot", [0]))
    depots = len(listed)
    if not 0 < depots <= nodes or listed != list(range(depots)):
        raise ValueError("DEPOT_SECTION must list the first nodes: 1, 2 and so on")
    homes = _vehicle_depots(fields, depots, nodes - depots)

    def scaled(name: str, *shape: int, absent: Any = 0.0) -> NDArray[np.float64]:
        if name not in fields:
            return np.full(shape, absent)
        return _scaled(name.upper(), fields[name], shape, rounding)

    def whole(name: str, values: NDArray[np.float64]) -> NDArray[np.int64]:
        if values.max() > LARGEST:
            most = LARGEST // _ROUNDINGS[rounding][0]
            raise ValueError(f"{name} holds a number above {most}. {smaller_numbers(rounding)}")
        return values.astype(np.int64)

    # The package's formula can give NaN for two nodes at one place.
    fields["edge_weight"] = np.nan_to_num(fields["edge_weight"])
    if fields["edge_weight"].size == nodes**2:  # some files put a huge number on the diagonal
        fields["edge_weight"].flat[:: nodes + 1] = 0
    drive = scaled("edge_weight", nodes, nodes)
    load, service = scaled("demand", nodes), scaled("service_time", nodes)
    if load[:depots].any() or (np.ndim(fields.get("service_time", 0)) and service[:depots].any()):
        raise ValueError("a depot has a demand or a service time. Set it to 0")
    if "capacity" in fields and "demand" not in fields:
        raise ValueError("it has a CAPACITY but no DEMAND_SECTION. Is the file cut short?")
    starts, ends = scaled("time_window", nodes, 2, absent=(0, np.inf)).T
    if (backward := np.flatnonzero(starts > ends)).size:
        raise ValueError(f"the time window of node {backward[0] + 1} ends before it starts")

    # Files write a huge number for no limit. Each limit is lowered to one that cannot bind.
    ends = np.minimum(ends, starts.max() + drive.max(axis=1).sum() + service.sum())
    day_is_cut = bool(ends[0] > LARGEST)
    starts, ends = whole("TIME_WINDOW", starts), np.minimum(ends, LARGEST).astype(np.int64)
    opens, closes = (_shared("depots' time windows", times[:depots]) for times in (starts, ends))
    fleet = max(len(homes), 1)
    duration = np.minimum(scaled("vehicles_max_duration", fleet, absent=np.inf), closes - opens)
    capacity = scaled("capacity", fleet, absent=np.inf)
    if load.max() > capacity.max():
        raise ValueError(f"the demand of node {load.argmax() + 1} is more than the CAPACITY")
    if capacity.min() >= max(load.sum(), LARGEST):
        load, capacity = np.sign(load), np.full(fleet, nodes)
    problem = Problem(
        drive_s=np.minimum(drive, LARGEST).astype(np.int64),
        depots=depots,
        load=whole("DEMAND", load)[depots:],
        service_s=whole("SERVICE_TIME", service)[depots:],
        window_start_s=starts[depots:],
        window_end_s=ends[depots:],
        capacity=_shared("vehicles' capacities", whole("CAPACITY", capacity)),
        max_route_s=_shared("vehicles' durations", duration),
        vehicles=tuple(homes.count(depot) for depot in range(depots)),
        depot_hours_s=(opens, closes),
        objective="drive",
    )
    return Instance(problem, homes, day_is_cut)


def _vehicle_depots(fields: dict[str, Any], depots: int, stops: int) -> list[int]:
    vehicles = fields.get("vehicles", stops)
    if not isinstance(vehicles, int) or not 0 <= vehicles <= 1_000_000:
        raise ValueError(f"VEHICLES is {vehicles!r}. Give a whole number, up to a million")
    if "vehicles_depot" not in fields:
        if depots > 1:
            raise ValueError(
                "it has several depots. Add a VEHICLES_DEPOT_SECTION to place vehicles"
            )
        return [0] * vehicles
    homes = fields["vehicles_depot"].tolist()
    if len(homes) != vehicles or not set(homes) <= set(range(1, depots + 1)):
        raise ValueError(
            f"VEHICLES_DEPOT_SECTION must give {vehicles} vehicles a depot from 1 to {depots} each"
        )
    return [int(home) - 1 for home in homes]


def _scaled(
    name: str, given: Any, shape: tuple[int, ...], rounding: Rounding
) -> NDArray[np.float64]:
    if isinstance(given, str):
        raise ValueError(f"{name} is {given!r}. Give a plain number")
    if np.ndim(given) and np.size(given) != np.prod(shape):
        expected = " x ".join(map(str, shape))
        raise ValueError(f"{name} has {np.size(given)} values where {expected} are due")
    factor, to_whole = _ROUNDINGS[rounding]
    values = to_whole(factor * np.resize(np.asarray(given, float), shape))
    if not (values >= 0).all():
        raise ValueError(f"{name} holds a negative number. Give 0 or more")
    return np.asarray(values)


def _shared(what: str, values: NDArray[Any]) -> int:
    if (values != values[0]).any():
        raise ValueError(f"the {what} differ, which is not supported. Make them equal")
    return int(values[0])
