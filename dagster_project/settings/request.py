"""What the user asked for, in the form that a workspace remembers it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from dagster_project.errors import InputError
from dagster_project.package import checksum, pipeline_version
from dagster_project.settings.cases import Case, expand
from dagster_project.settings.county import County
from dagster_project.settings.model import Settings
from dagster_project.settings.program import Program
from dagster_project.settings.read import explained, parse_settings, read_text
from data_lake.geography.counties import county_name
from data_lake.kinds import KINDS


@dataclass(frozen=True)
class Request:
    settings_path: str | None = None
    settings_text: str = ""  # a copy, so that refreshes outlive the file
    added_counties: Sequence[str] = ()
    study: bool = False
    ways: Sequence[str] = ()  # of the default pilot

    @classmethod
    def from_file(cls, path: Path, study: bool) -> Self:
        return cls(str(path.absolute()), read_text(path), study=study)

    @classmethod
    def remembered(cls, record: dict[str, Any] | None) -> Self:
        """The workspace's last request, with its settings file read again if it is still there."""
        last = cls(**record or {})
        if last.settings_path is None or last.file_is_gone:
            return last
        return replace(last, settings_text=read_text(Path(last.settings_path)))

    @property
    def file_is_gone(self) -> bool:
        return self.settings_path is not None and not Path(self.settings_path).exists()

    def adding(self, counties: Sequence[str]) -> Self:
        with explained("--county"):
            codes = [County.model_validate({"fips": name}).fips for name in counties]
        return replace(self, added_counties=sorted({*self.added_counties, *codes}))

    def with_ways(self, ways: str | Sequence[str] | None) -> Self:
        """As `--ways` gives them: "all", or a list such as "hub,door"."""
        if not ways:
            return self
        if not self.programs:
            raise InputError(
                f"--ways is for the default pilot, but {self.settings_path} plans none. Add a "
                '[[programs]] section, with a line such as ways = ["hub", "door", "retailer"].'
            )
        if self.names_programs:
            raise InputError(
                f"--ways is for the default pilot, but {self.settings_path} has its own programs. "
                'Set the key there instead, as in ways = ["hub", "door", "retailer"].'
            )
        given = re.findall(r"\w+", (ways if isinstance(ways, str) else " ".join(ways)).lower())
        with explained("--ways"):
            return replace(self, ways=Program.model_validate({"ways": given}).ways)

    @cached_property
    def settings(self) -> Settings:
        settings = parse_settings(self.settings_text, Path(self.settings_path or ""))
        named = {county.fips for county in settings.counties}
        added = [fips for fips in self.added_counties if not named & {fips, fips[:2]}]
        if not named and not added:
            if self.settings_path:
                raise InputError(
                    f"{self.settings_path}: no county is named. Add a [[counties]] section "
                    'with a fips ("demo" is the made-up county), or pass --county.'
                )
            added = ["demo"]
        counties = [*settings.counties, *(County.model_validate({"fips": f}) for f in added)]
        return settings.model_copy(update={"counties": counties})

    @cached_property
    def cases(self) -> list[Case]:
        settings = self.settings
        with explained(str(self.settings_path)):
            scenarios = [settings.with_default_traffic(s) for s in settings.scenarios]
            return expand(scenarios, settings.study if self.study else None)

    @cached_property
    def programs(self) -> list[Program]:
        settings, programs = self.settings, self.settings.programs
        if programs is None:
            # With the first scenario's seed, the pilot adds no customers to the tables.
            keys = {"seed": settings.scenarios[0].seed, "ways": list(self.ways or ["hub"])}
            pilot = Program.model_validate(keys)
            programs = [] if all(county.orders for county in settings.counties) else [pilot]
        return [settings.with_default_traffic(program) for program in programs]

    @cached_property
    def county_programs(self) -> list[tuple[str, Program]]:
        """Each program as it applies under each [[counties]] section, with that section's code."""
        pairs, counties = [], self.settings.counties
        for program in self.programs:
            for fips in program.counties or []:
                if not any(fips.startswith(c.fips) or c.fips.startswith(fips) for c in counties):
                    problem = (
                        f"counties names {county_name(fips)}, which has no [[counties]] section."
                    )
                    raise self.refusal(program.name, problem, "program")
            for county in self.counties_of(program):
                local = program.in_county(county)
                if (local.enroll_share or 0) > county.customer_share:
                    problem = (
                        f"enroll_share is {local.enroll_share:g}, but {county_name(county.fips)} "
                        f"simulates only {county.customer_share:g} of its households. Raise its "
                        "customer_share to match."
                    )
                    raise self.refusal(program.name, problem, "program")
                pairs.append((county.fips, local))
        return pairs

    def counties_of(self, program: Program) -> list[County]:
        """The sections that it is planned under. A county's own wins over its state's."""
        sections = self.settings.counties
        own = {county.fips for county in sections if not county.is_state}
        states = {fips[:2] for fips in program.counties or [] if fips not in own}
        return [
            county
            for county in sections
            if program.is_for(county.fips) and (county.fips in own | states or not program.counties)
        ]

    @property
    def names_programs(self) -> bool:
        return self.settings.programs is not None

    @cached_property
    def fingerprint(self) -> str:
        """All that decides the results, apart from the content of the sources."""
        settings = self.settings.model_dump(mode="json", exclude={"cluster"})
        plans = [*(case.scenario for case in self.cases), *self.programs]
        traffic = [plan.traffic for plan in plans]  # its default is not fixed
        programs = [program.model_dump(mode="json") for _, program in self.county_programs]
        return checksum(pipeline_version(), settings, traffic, programs, self.study)

    def local_origins(self) -> set[str]:
        named = {o for c in self.settings.counties for kind in KINDS for o in c.origins(kind)}
        return {origin for origin in named if Path(origin).is_absolute()}

    def refusal(self, name: str, problem: str, kind: str = "scenario") -> InputError:
        return InputError(f'{self.settings_path}: {kind} "{name}": {problem}')
