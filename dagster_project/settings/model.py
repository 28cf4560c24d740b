from collections import Counter
from typing import Annotated, Self, TypeVar

from pydantic import Field, field_validator, model_validator

from dagster_project.settings.county import STRAIGHT_LINE, County
from dagster_project.settings.program import Program
from dagster_project.settings.scenario import Scenario
from dagster_project.settings.section import unknown
from dagster_project.settings.study import Study
from data_lake.downloads.addresses import ADDRESSES
from data_lake.geography.counties import county_name
from data_lake.readers.roads.classes import DEFAULT_SPEEDS_KMH
from foodhub_opt.service import Service
from foodhub_opt.settings import Section, setting

END_LEG = "end-leg"
SPEEDS_KMH = DEFAULT_SPEEDS_KMH | {STRAIGHT_LINE: 35.0, END_LEG: 15.0}

Planned = TypeVar("Planned", bound=Service)


class Settings(Section):
    counties: list[County] = []
    scenarios: list[Scenario] = Field(default=[Scenario.model_validate({})], min_length=1)
    programs: list[Program] | None = None  # None stands for the default pilot
    study: Study = Study()
    speeds_kmh: dict[str, Annotated[float, Field(ge=1, le=200)]] = setting(
        {},
        "A section of driving speeds by road class, as `S1400 = 25` or `residential = 20`; also "
        "`straight-line` and `end-leg`.",
        unit="km/h: 40 is 25 mph",
        unset="[by class](method.md#distances)",
    )
    addresses: dict[str, str] = setting(
        {}, "A section of other download addresses.", unset="[the publishers'](sources.md)"
    )
    cluster: str | None = setting(
        None,
        "A [Dask scheduler's](cluster.md) address. Write it above the first section.",
        unset="this machine",
    )

    @field_validator("programs", mode="before")
    @classmethod
    def _without_the_blank_pilot(cls, programs: object) -> object:
        """`foodhub init` writes a pilot that sets nothing. One pasted below it takes its place."""
        blank = {"name": "pilot"}
        if isinstance(programs, list) and blank in programs:
            pilots = [p for p in programs if isinstance(p, dict) and p.get("name") == "pilot"]
            if any(pilot != blank for pilot in pilots):
                return [program for program in programs if program != blank]
        return programs

    @field_validator("speeds_kmh")
    @classmethod
    def _known_classes(cls, speeds: dict[str, float]) -> dict[str, float]:
        for road_class in sorted(speeds.keys() - SPEEDS_KMH.keys()):
            raise ValueError(unknown("road class", road_class, list(SPEEDS_KMH)))
        return speeds

    @field_validator("addresses")
    @classmethod
    def _known_addresses(cls, addresses: dict[str, str]) -> dict[str, str]:
        for name, address in addresses.items():
            if name not in ADDRESSES:
                raise ValueError(unknown("address", name, list(ADDRESSES)))
            if not address.lower().startswith(("http://", "https://")):
                raise ValueError(f"{name} must start with http:// or https://.")
        return addresses

    @model_validator(mode="after")
    def _each_county_once(self) -> Self:
        for fips, count in Counter(county.fips for county in self.counties).items():
            if count > 1:
                raise ValueError(
                    f"{county_name(fips)} ({fips}) has {count} [[counties]] sections. Keep one."
                )
        return self

    @model_validator(mode="after")
    def _each_program_once(self) -> Self:
        for name, count in Counter(program.name for program in self.programs or []).items():
            if count > 1:
                raise ValueError(
                    f'{count} programs are named "{name}". Give each its own name, or join their '
                    "lines in one [[programs]] section."
                )
        return self

    def with_default_traffic(self, plan: Planned) -> Planned:
        """The user's own speeds already allow for delay, so none is added unless asked for."""
        if self.speeds_kmh and "traffic" not in plan.model_fields_set:
            return plan.model_copy(update={"traffic": 0.0})
        return plan


# By their headings in the file.
SECTIONS: dict[str, type[Section]] = {
    "[[counties]]": County,
    "[[scenarios]]": Scenario,
    "[[programs]]": Program,
    "[study]": Study,
    "": Settings,
}
