from typing import Any, Literal, Self

from pydantic import field_validator

from dagster_project.settings.county import County, fips_of
from dagster_project.settings.partners import Partnered, known_brand, partners_key
from dagster_project.settings.section import Id, unknown
from dagster_project.settings.store_kinds import excludable_kinds
from data_lake.geography.counties import DEMO_FIPS
from data_lake.readers.hours import parse_hours
from foodhub_opt import programs
from foodhub_opt.assumptions import ASSUMPTIONS
from foodhub_opt.settings import setting

# What is true of the made-up county, unless a program says otherwise. Its summary states these.
DEMO_FACTS = {"retailer_area": "nowhere", "enroll_share": 0.3}


class Program(Partnered, programs.Program):
    """The keys that planning reads, and those by which SQL picks the partners and the grocers."""

    name: str = setting("pilot", "The program's name.", min_length=1, max_length=200)
    title: str | None = setting(
        None,
        "The brief's title.",
        unset="one that names the county",
        example="Groceries Close to Home",
        min_length=1,
        max_length=200,
    )
    applicant: str | None = setting(
        None,
        "Who the brief is from.",
        unset="not shown",
        example="Alder County Food Bank",
        min_length=1,
        max_length=200,
    )
    seed: int = setting(
        0,
        "Decides where simulated customers live, the search, and the drawn weeks of orders.",
        ge=0,
        le=2_000_000_000,
    )
    partners: str | list[str] = partners_key("all")
    grocers: str | list[str] = setting(
        "any",
        'The supermarkets that may supply it: `"any"`, or a list of brands, or of single stores by '
        "their name or id in `supermarkets`. One brand is chosen. A county's `depots` file wins.",
    )
    counties: list[Id] | None = setting(
        None,
        "The only counties or states to plan it for.",
        unset="all",
        example=["11001"],
        min_length=1,
    )
    priority: Literal["seniors", "children", "poverty", "snap"] | None = setting(
        None,
        'Whom to serve first: `"seniors"`, `"children"`, `"poverty"` or `"snap"`. A household '
        "counts by that group's share in its tract over its share in the county, from 0.25 to 4. A "
        "roster's own `priority` column wins.",
        topic="Whom to serve",
        unset="all count alike",
        example="seniors",
    )
    excluded_kinds: list[str] = setting(
        ["liquor", "tobacco"],
        "The [kinds of store](programs.md#stores-and-grocers) that are no hubs unless required.",
        topic="Hubs",
    )
    store_hours: dict[Id, str] = setting(
        {},
        "When stores are open, by id. These win over a `sites` file's hours, but a site that it "
        "marks as closed stays closed.",
        topic="Hubs",
        unset="always open",
        example={"9900025": "Tue,Thu 10:00-16:00"},
    )

    @field_validator("grocers", mode="before")
    @classmethod
    def _spell_grocers(cls, grocers: object) -> object:
        if grocers == "any":
            return grocers
        given = grocers if isinstance(grocers, list) else [grocers]
        if not given:
            raise ValueError('the list is empty. Name a brand, or write "any".')
        no_names = ("", "any", "all", "chains")  # the last two are words of `partners`
        if any(type(n) not in (str, int) or str(n).strip().lower() in no_names for n in given):
            raise ValueError(f'{grocers!r} is not "any" or a list such as ["Safeway"].')
        return sorted({known_brand(str(name), "grocer_brands") or str(name) for name in given})

    @field_validator("counties", mode="before")
    @classmethod
    def _find_counties(cls, names: object) -> object:
        names = [names] if isinstance(names, str | int) else names
        return sorted({fips_of(str(name)) for name in names}) if isinstance(names, list) else names

    @field_validator("excluded_kinds", mode="before")
    @classmethod
    def _known_kinds(cls, kinds: object) -> object:
        kinds = [kinds] if isinstance(kinds, str) else kinds
        for kind in kinds if isinstance(kinds, list) else []:
            if kind not in excludable_kinds():
                raise ValueError(unknown("kind of store", str(kind), list(excludable_kinds())))
        return kinds

    @field_validator("store_hours", mode="before")
    @classmethod
    def _by_store(cls, hours: object) -> object:
        if not isinstance(hours, dict):
            raise ValueError('give them by store, as in { "9900025" = "Tue,Thu 10:00-16:00" }.')
        return hours

    @field_validator("store_hours")
    @classmethod
    def _read_hours(cls, hours: dict[str, str]) -> dict[str, str]:
        read = {}
        for store_id, text in hours.items():
            try:
                read[store_id] = parse_hours(text) if text else ""
            except ValueError as error:
                raise ValueError(f"store {store_id}: {error}.") from error
        return read

    @property
    def single_grocers(self) -> list[str]:
        """Those of `grocers` that are no known brand."""
        given = self.grocers if isinstance(self.grocers, list) else []
        return [name for name in given if not known_brand(name, "grocer_brands")]

    def is_for(self, fips: str) -> bool:
        """Of a county, or of any part of a state."""
        return not self.counties or any(
            fips.startswith(own) or own.startswith(fips) for own in self.counties
        )

    def in_county(self, county: County) -> Self:
        """With the defaults that depend on the county."""
        local: dict[str, Any] = {"enroll_share": ASSUMPTIONS["enroll_share"].default}
        if county.fips == DEMO_FIPS:
            local |= DEMO_FACTS
        if "customer_share" in county.model_fields_set:
            local["enroll_share"] = county.customer_share
        if county.orders:
            local["serve"] = "all"
        keys = {key: value for key, value in local.items() if key not in self.model_fields_set}
        return self.model_copy(update=keys | ({"enroll_share": None} if county.orders else {}))

    def for_planning(self) -> programs.Program:
        """Without the keys that SQL has applied, so that a new name reuses every solve."""
        keys = set(programs.Program.model_fields)
        return programs.Program.model_validate(self.model_dump(include=keys))
