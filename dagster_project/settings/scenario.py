from typing import Annotated, Self

from pydantic import Field, model_validator

from dagster_project.settings.partners import Partnered
from foodhub_opt import planning
from foodhub_opt.assumptions import assumed
from foodhub_opt.settings import Count, Dollars, setting

Room = Annotated[int, Field(ge=0, le=1_000_000)]


class Scenario(Partnered, planning.Scenario):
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
    max_chains: Count | None = setting(
        None,
        "The most chains to sign, taking those with most stores in the county.",
        topic="Hubs",
        unset="no limit",
        example=3,
    )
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
        6, "How many equal delivery windows `horizon_min` is cut into, for homes.", topic="Vans"
    )
    hub_windows: Count = setting(
        1, "How many equal delivery windows `horizon_min` is cut into, for hubs.", topic="Vans"
    )
    target_fee_usd: Dollars = assumed("target_fee_usd", "The subsidy is the rest.")
    min_reach_share: float = assumed("min_reach_share", ge=0, le=1)

    @model_validator(mode="after")
    def _refuse_impossible_windows(self) -> Self:
        for key in ("home_windows", "hub_windows"):
            if getattr(self, key) > self.horizon_min:
                raise ValueError(
                    f"{key} = {getattr(self, key)} cuts horizon_min = {self.horizon_min:g} into "
                    "windows of under a minute. Use fewer windows."
                )
        return self
