import csv
import re
from functools import cache
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from dagster_project.package import DBT_DIR
from dagster_project.settings.section import Id, Section, unknown

Count = Annotated[int, Field(ge=1, le=1_000_000)]
Room = Annotated[int, Field(ge=0, le=1_000_000)]
Minutes = Annotated[float, Field(ge=0, le=1440)]
Dollars = Annotated[float, Field(ge=0, le=10_000)]


class Scenario(Section):
    """One way of running the service. docs/settings.md explains each key."""

    heading = "[[scenarios]]"

    name: str = Field("base", min_length=1, max_length=200)
    seed: int = Field(0, ge=0, le=2_000_000_000)
    replications: int = Field(1, ge=1, le=50)
    order_share: float = Field(1.0, gt=0, le=1)
    walk_m: float = Field(1000, gt=0, le=10_000)

    partners: str | list[str] = "chains"
    max_chains: Count | None = None
    use_sites: bool = True
    required_stores: list[Id] = []
    excluded_stores: list[Id] = []
    max_hubs: Count | None = None
    hub_capacity: Count | None = None
    hub_capacities: dict[str, Room] = {}
    hub_choice: Literal["fewest", "cheapest"] = "fewest"
    frontier: bool | None = None

    max_depots: Count = 10
    vehicles_per_depot: Count | None = None
    vehicle_capacity: Count = 20
    horizon_min: float = Field(240, ge=1, le=1440)
    home_windows: Count = 6
    hub_windows: Count = 1
    door_min: Minutes = 3.0
    hub_visit_min: Minutes = 5.0
    hub_order_min: Minutes = 0.25
    objective: Literal["paid", "drive"] = "paid"
    mixed_plan: bool = False
    engine: Literal["default", "pyvrp", "ortools", "exact"] | None = None
    effort: float | None = Field(None, gt=0, le=1000)
    time_limit_s: float | None = Field(None, gt=0, le=86_400)

    driver_usd_per_hour: Dollars = 25.0
    vehicle_usd_per_mile: Dollars = 0.70
    hub_fee_usd_per_order: Dollars = 0.50
    hub_usd_per_day: Dollars = 5.0
    target_fee_usd: Dollars = 1.0
    min_reach_share: float = Field(0.25, ge=0, le=1)

    @field_validator("name")
    @classmethod
    def _refuse_blank(cls, name: str) -> str:
        if not name.strip() or min(name) < " ":
            raise ValueError("a name is one line of text.")
        return name

    @field_validator("partners", mode="before")
    @classmethod
    def _spell_brands(cls, partners: object) -> object:
        if partners in ("chains", "all"):
            return partners
        if isinstance(partners, str) and _plain(partners) in _brands():
            partners = [partners]
        if not isinstance(partners, list) or not all(isinstance(p, str) for p in partners):
            raise ValueError(f'{partners!r} is not "chains", "all" or a list such as ["CVS"].')
        for name in partners:
            if _plain(name) not in _brands():
                raise ValueError(unknown("chain", name, sorted(_brands().values())))
        return sorted({_brands()[_plain(name)] for name in partners})

    @model_validator(mode="after")
    def _refuse_contradictions(self) -> Self:
        if both := sorted(set(self.required_stores) & set(self.excluded_stores)):
            raise ValueError(
                f"{', '.join(both)} cannot be in both required_stores and excluded_stores."
            )
        for key in ("home_windows", "hub_windows"):
            if getattr(self, key) > self.horizon_min:
                raise ValueError(
                    f"{key} = {getattr(self, key)} cuts horizon_min = {self.horizon_min:g} into "
                    "windows of under a minute. Use fewer windows."
                )
        for key in ("door_min", "hub_visit_min"):
            if getattr(self, key) >= self.horizon_min:
                raise ValueError(
                    f"{key} = {getattr(self, key):g} leaves no time to drive within "
                    f"horizon_min = {self.horizon_min:g}. Shorten the one or lengthen the other."
                )
        if self.mixed_plan and self.vehicles_per_depot is not None:
            raise ValueError(
                "mixed_plan serves everyone, which a limited fleet cannot promise. "
                "Remove mixed_plan or vehicles_per_depot."
            )
        return self


def seconds(minutes: float) -> int:
    return round(minutes * 60)


@cache
def _brands() -> dict[str, str]:
    with (DBT_DIR / "seeds" / "store_brands.csv").open(encoding="utf-8") as file:
        return {_plain(row["brand"]): row["brand"] for row in csv.DictReader(file)}


def _plain(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())
