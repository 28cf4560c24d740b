"""The keys by which scenarios and programs alike pick their partner stores."""

import csv
import re
from functools import cache
from typing import Any, Self

from pydantic import field_validator, model_validator

from dagster_project.package import DBT_DIR
from dagster_project.settings.section import Id, unknown
from foodhub_opt.service import Service
from foodhub_opt.settings import setting


def partners_key(default: str) -> Any:
    return setting(
        default,
        'The stores that may be hubs: `"chains"`, `"all"`, or a list of brands such as `["CVS"]`. '
        "A listed brand counts even with under three stores. `[]` leaves only the `sites`.",
        topic="Hubs",
    )


class Partnered(Service):
    """A named plan, and the stores that may be its hubs."""

    name: str
    partners: str | list[str] = partners_key("chains")
    use_sites: bool = setting(True, "Whether the county's `sites` may be hubs.", topic="Hubs")
    required_stores: list[Id] = setting(
        [], "Ids from `candidate_stores` that must be hubs, partners or not.", topic="Hubs"
    )
    excluded_stores: list[Id] = setting([], "Ids of stores that must not be hubs.", topic="Hubs")

    @field_validator("name")
    @classmethod
    def _refuse_blank(cls, name: str) -> str:
        if not name.strip() or min(name) < " ":
            raise ValueError("a name is one line of text.")
        return name

    @field_validator("partners", mode="before")
    @classmethod
    def _spell_chains(cls, partners: object) -> object:
        if partners in ("chains", "all"):
            return partners
        is_one = isinstance(partners, str) and known_brand(partners, "store_brands")
        given = [partners] if is_one else partners
        if not isinstance(given, list) or not all(isinstance(name, str) for name in given):
            raise ValueError(f'{given!r} is not "chains", "all" or a list such as ["CVS"].')
        for name in given:
            if not known_brand(name, "store_brands"):
                raise ValueError(unknown("chain", name, brand_names("store_brands")))
        return sorted({str(known_brand(name, "store_brands")) for name in given})

    @model_validator(mode="after")
    def _refuse_required_and_excluded(self) -> Self:
        if both := sorted(set(self.required_stores) & set(self.excluded_stores)):
            raise ValueError(
                f"{', '.join(both)} cannot be in both required_stores and excluded_stores."
            )
        return self


def known_brand(name: str, seed: str) -> str | None:
    """As dbt's `seed` spells it."""
    return _brands(seed).get(_plain(name))


def brand_names(seed: str) -> list[str]:
    return sorted(_brands(seed).values())


@cache
def _brands(seed: str) -> dict[str, str]:
    with (DBT_DIR / "seeds" / f"{seed}.csv").open(encoding="utf-8") as file:
        return {_plain(row["brand"]): row["brand"] for row in csv.DictReader(file)}


def _plain(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())
