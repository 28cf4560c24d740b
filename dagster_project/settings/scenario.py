import csv
import re
from functools import cache
from typing import Annotated, Self

from pydantic import Field, field_validator, model_validator

from dagster_project.package import DBT_DIR
from dagster_project.settings.section import Id, unknown
from foodhub_opt import planning
from foodhub_opt.assumptions import assumed
from foodhub_opt.settings import Count, Dollars, setting

Room = Annotated[int, Field(ge=0, le=1_000_000)]


class Scenario(planning.Scenario):
    """The keys that planning reads, and those by which SQL picks the orders and the partners."""

    name: str = setting("base", "The scenario's name.", min_length=1, max_length=200)
    seed: int = setting(
        0,
        "Decides where simulated customers live, who orders, and the windows.",
        ge=0,
        le=2_000_000_000,
    )
    replications: int = setting(
        1,
        "How many seeds to run, up to 50, counting on from `seed`. The further ones are named "
        "`NAME #2` and so on.",
        ge=1,
        le=50,
    )
    order_share: float = setting(1.0, "The share of customers who order on the day.", gt=0, le=1)
    partners: str | list[str] = setting(
        "chains",
        'The stores that may be hubs: `"chains"`, `"all"`, or a list of brands such as `["CVS"]`. '
        "A listed brand counts even with under three stores.",
        topic="Hubs",
    )
    max_chains: Count | None = setting(
        None,
        "The most chains to sign, taking those with most stores in the county.",
        topic="Hubs",
        unset="no limit",
        example=3,
    )
    use_sites: bool = setting(True, "Whether the county's `sites` may be hubs.", topic="Hubs")
    required_stores: list[Id] = setting(
        [], "Ids from `candidate_stores` that must be hubs, partners or not.", topic="Hubs"
    )
    excluded_stores: list[Id] = setting([], "Ids of stores that must not be hubs.", topic="Hubs")
    hub_capacity: Count | None = setting(
        None,
        "What each hub can hold. A site's own capacity wins over it.",
        unit="orders a day",
        topic="Hubs",
        unset="no limit",
        example=40,
    )
    hub_capacities: dict[str, Room] = setting(
        {},
        'What single stores can hold, as `{ "1234" = 80 }`. It wins over any other capacity.',
        unit="orders a day",
        topic="Hubs",
    )
    home_windows: Count = setting(
        6, "How many equal delivery windows tile the horizon for homes.", topic="Vans"
    )
    hub_windows: Count = setting(
        1, "How many equal delivery windows tile the horizon for hubs.", topic="Vans"
    )
    target_fee_usd: Dollars = assumed("target_fee_usd", "The subsidy is the rest.")
    min_reach_share: float = assumed("min_reach_share", ge=0, le=1)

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
    def _refuse_impossible_lists_and_windows(self) -> Self:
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
        return self


@cache
def _brands() -> dict[str, str]:
    with (DBT_DIR / "seeds" / "store_brands.csv").open(encoding="utf-8") as file:
        return {_plain(row["brand"]): row["brand"] for row in csv.DictReader(file)}


def _plain(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())
