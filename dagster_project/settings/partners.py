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
        "A listed brand counts even with under three stores.",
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
        return spell_brands(partners, "store_brands", "chain", '"chains", "all"', "CVS")

    @model_validator(mode="after")
    def _refuse_required_and_excluded(self) -> Self:
        if both := sorted(set(self.required_stores) & set(self.excluded_stores)):
            raise ValueError(
                f"{', '.join(both)} cannot be in both required_stores and excluded_stores."
            )
        return self


def spell_brands(given: object, seed: str, what: str, words: str, example: str) -> list[str]:
    """The brands as dbt's `seed` spells them. The other arguments are for the error."""
    known = _brands(seed)
    if isinstance(given, str) and _plain(given) in known:
        given = [given]
    if not isinstance(given, list) or not all(isinstance(name, str) for name in given):
        raise ValueError(f'{given!r} is not {words} or a list such as ["{example}"].')
    for name in given:
        if _plain(name) not in known:
            raise ValueError(unknown(what, name, sorted(known.values())))
    return sorted({known[_plain(name)] for name in given})


@cache
def _brands(seed: str) -> dict[str, str]:
    with (DBT_DIR / "seeds" / f"{seed}.csv").open(encoding="utf-8") as file:
        return {_plain(row["brand"]): row["brand"] for row in csv.DictReader(file)}


def _plain(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())
