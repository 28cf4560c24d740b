"""Solve a VRPLIB file, read as PyVRP reads it, for the least distance."""

from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from foodhub_opt.routing.problem import LARGEST, EngineError, Plan, Problem
from foodhub_opt.routing.solver import solve
from foodhub_opt.routing.vrplib_text import read_fields

Rounding = Literal["exact", "round", "dimacs"]

_ROUNDINGS = {"exact": (1000, np.rint), "round": (1, np.rint), "dimacs": (10, np.trunc)}
_TYPES = ("VRP", "CVRP", "ACVRP", "VRPTW", "CVRPTW", "MDVRP", "MDCVRP", "MDVRPTW", "MDCVRPTW")
# No route can be longer than LARGEST, which must leave room for this many of the longest leg.
_LONG_LEGS = 20


class Instance(NamedTuple):
    problem: Problem
    vehicle_depots: list[int]  # in the file's order, by which a solution numbers its routes


def solve_file(
    path: str | Path,
    *,
    engine: str | None = None,
    seconds: float | None = None,
    rounding: Rounding = "exact",
) -> str:
    """The text of a VRPLIB solution. Its cost is scaled as the rounding scales distances."""
    instance = read_instance(path, rounding)
    try:
        plan = solve(instance.problem, engine=engine, time_limit_s=seconds)
    except EngineError as error:
        raise EngineError(f"{path}: {error}") from error
    if plan.unserved:
        nodes = [str(instance.problem.depots + stop + 1) for stop in plan.unserved]
        raise EngineError(
            f"{path}: found no feasible plan: {len(nodes)} left unserved, from node {nodes[0]}. "
            "Check the fleet, capacity, windows and duration, or allow more seconds."
        )
    return _solution_text(instance, plan)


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

    def scaled(name: str, *shape: int, absent: Any = 0) -> NDArray[np.int64]:
        if name not in fields:
            return np.full(shape, absent)
        return _scaled(name.upper(), fields[name], shape, rounding)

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
    never = int(drive.max(axis=1).sum() + service.sum())
    if "time_window" not in fields and min(never, _LONG_LEGS * drive.max()) > LARGEST:
        raise ValueError(f"its distances are too long. Use a coarser rounding than {rounding!r}")
    windows = scaled("time_window", nodes, 2, absent=(0, min(never, LARGEST)))
    if (backward := np.flatnonzero(windows[:, 0] > windows[:, 1])).size:
        raise ValueError(f"the time window of node {backward[0] + 1} ends before it starts")

    opens, closes = (_shared("depots' time windows", ends) for ends in windows[:depots].T)
    fleet = max(len(homes), 1)
    capacity = scaled("capacity", fleet, absent=min(load.sum() + 1, LARGEST))
    duration = scaled("vehicles_max_duration", fleet, absent=closes - opens)
    problem = Problem(
        drive_s=drive,
        depots=depots,
        load=load[depots:],
        service_s=service[depots:],
        window_start_s=windows[depots:, 0],
        window_end_s=windows[depots:, 1],
        capacity=_shared("vehicles' capacities", capacity),
        max_route_s=_shared("vehicles' durations", duration),
        vehicles=tuple(homes.count(depot) for depot in range(depots)),
        depot_hours_s=(opens, closes),
        objective="drive",
    )
    return Instance(problem, homes)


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


def _scaled(name: str, given: Any, shape: tuple[int, ...], rounding: Rounding) -> NDArray[np.int64]:
    if isinstance(given, str):
        raise ValueError(f"{name} is {given!r}. Give a plain number")
    if np.ndim(given) and np.size(given) != np.prod(shape):
        expected = " x ".join(map(str, shape))
        raise ValueError(f"{name} has {np.size(given)} values where {expected} are due")
    factor, to_whole = _ROUNDINGS[rounding]
    values = to_whole(factor * np.resize(np.asarray(given, float), shape))
    if not ((values >= 0) & (values <= LARGEST)).all():
        raise ValueError(
            f"{name} must lie between 0 and {LARGEST // factor} with rounding {rounding!r}"
        )
    return np.asarray(values, np.int64)


def _shared(what: str, values: NDArray[np.int64]) -> int:
    if (values != values[0]).any():
        raise ValueError(f"the {what} differ, which is not supported. Make them equal")
    return int(values[0])


def _solution_text(instance: Instance, plan: Plan) -> str:
    depots = instance.problem.depots
    waiting = [[route for route in plan.routes if route.depot == depot] for depot in range(depots)]
    lines = []
    for number, depot in enumerate(instance.vehicle_depots, 1):
        if any(waiting):  # an idle vehicle keeps its line, so that later ones keep their depots
            stops = waiting[depot].pop(0).stops if waiting[depot] else ()
            lines.append(" ".join([f"Route #{number}:", *(str(depots + stop) for stop in stops)]))
    return "\n".join([*lines, f"Cost: {plan.cost_s}", ""])
