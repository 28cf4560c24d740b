"""The study's grid of scenarios: the paper's, or the user's own."""

from collections.abc import Iterator
from itertools import product
from math import prod
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from dagster_project.settings.scenario import Scenario
from dagster_project.settings.section import unknown
from foodhub_opt.settings import Count, Section, setting

MAX_SCENARIOS = 20_000

# The paper's model counts driving alone, with no traffic or service time.
PAPER_MODEL = {"objective": "drive"} | dict.fromkeys(
    ["traffic", "door_min", "hub_visit_min", "hub_order_min"], 0
)
PAPER_GRID: list[dict[str, list[Any]]] = [
    {
        "instance": [1, 2, 3, 4, 5, 6, 7, 8],
        "walk_m": [600, 1000],
        "vehicle_capacity": [5, 10, 20],
        "horizon_min": [horizon_min],
        "home_windows": home_windows,
        "hub_windows": [1, 2],
    }
    for horizon_min, home_windows in [(240, [1, 2, 3, 6]), (480, [1, 2, 4, 6, 12])]
]
# The paper's Table 4: depots, chains and the share of customers who order.
INSTANCES = dict(enumerate(product(["few", "many"], ["few", "many"], [0.5, 1.0]), start=1))
_SET_BY_INSTANCE = ("max_depots", "max_chains", "order_share")


def _blocks_of_lists(grid: object) -> object:
    blocks = [grid] if isinstance(grid, dict) else grid
    if not isinstance(blocks, list) or not all(isinstance(block, dict) for block in blocks):
        return grid
    return [{k: v if isinstance(v, list) else [v] for k, v in block.items()} for block in blocks]


class Study(Section):
    grid: Annotated[
        list[dict[str, Annotated[list[Any], Field(min_length=1)]]],
        Field(min_length=1),
        BeforeValidator(_blocks_of_lists),
    ] = setting(
        PAPER_GRID,
        "Lists of values for any scenario keys, or for `instance` (1 to 8). Every combination is "
        f"planned. Repeat `[[study.grid]]` to join several grids, up to {MAX_SCENARIOS:,} "
        "scenarios before replications. A key that only some grids give has its default in the "
        "rest.",
        unset="the paper's",
    )
    base: dict[str, Any] = setting(
        {},
        'Keys for every study scenario, on top of `objective = "drive"` and no traffic or '
        "service time.",
        unset="the paper's model",
    )
    many_depots: Count = setting(
        Scenario.model_fields["max_depots"].default, "The most depots in instances with many."
    )
    few_depots: Count | None = setting(
        None, "The most depots in instances with few.", unset="half, rounded up"
    )
    many_chains: Count | None = setting(
        None, "The most chains in instances with many.", unset="all"
    )
    few_chains: Count | None = setting(
        None, "The most chains in instances with few.", unset="half, rounded up"
    )

    @model_validator(mode="after")
    def _check(self) -> Self:
        keys = [key for key in Scenario.model_fields if key != "name"]
        for key in self.base:
            if key not in keys:
                raise ValueError(unknown("base key", key, keys))
            if any(key in block for block in self.grid):
                raise ValueError(
                    f"the grid varies {key}, so base cannot fix it. Write a [study.grid] "
                    "of your own, or remove the key."
                )
        for block in self.grid:
            _check_block(block, keys, self.base)
        for what in ("depots", "chains"):
            few, many = getattr(self, f"few_{what}"), self.limit(what, "many")
            if few and many and few > many:
                raise ValueError(f"few_{what} = {few} is more than many_{what} = {many}.")
        size = sum(prod(map(len, block.values())) for block in self.grid)
        if size > MAX_SCENARIOS:
            raise ValueError(f"the grid has {size:,} scenarios; the limit is {MAX_SCENARIOS:,}.")
        return self

    def points(self) -> Iterator[dict[str, Any]]:
        """A key that only some blocks give has its default in the rest, so that they compare."""
        defaults = {key: field.default for key, field in Scenario.model_fields.items()}
        defaults |= PAPER_MODEL
        given = dict.fromkeys(key for block in self.grid for key in block if key != "instance")
        for block in self.grid:
            set_here = [*block, *(_SET_BY_INSTANCE if "instance" in block else ())]
            rest = {key: defaults[key] for key in given if key not in set_here}
            for values in product(*block.values()):
                yield dict(zip(block, values, strict=True)) | rest

    def limit(self, what: str, level: str) -> int | None:
        """The most depots or chains at a level. Unless set, few is half of many in each county."""
        return getattr(self, f"{level}_{what}") or getattr(self, f"many_{what}")


def _check_block(block: dict[str, list[Any]], keys: list[str], base: dict[str, Any]) -> None:
    for key in block:
        if key not in [*keys, "instance"]:
            raise ValueError(unknown("grid key", key, [*keys, "instance"]))
    if any(type(n) is not int or n not in INSTANCES for n in block.get("instance", [])):
        raise ValueError(f"instance = {block['instance']}: the instances are numbered 1 to 8.")
    if "instance" in block:
        for key in _SET_BY_INSTANCE:
            if key in block or key in base:
                raise ValueError(
                    f"each instance sets its own {key}. Remove that key, or write a grid without "
                    "instance. To size the instances, set few_depots, many_depots and so on."
                )
