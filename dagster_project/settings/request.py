"""What the user asked for, in the form that a workspace remembers it."""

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
from data_lake.kinds import KINDS


@dataclass(frozen=True)
class Request:
    settings_path: str | None = None
    settings_text: str = ""  # a copy, so that refreshes outlive the file
    added_counties: Sequence[str] = ()
    study: bool = False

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
            pilot = Program.model_validate({"seed": settings.scenarios[0].seed})
            programs = [] if all(county.orders for county in settings.counties) else [pilot]
        return [settings.with_default_traffic(program) for program in programs]

    @property
    def names_programs(self) -> bool:
        return self.settings.programs is not None

    @cached_property
    def fingerprint(self) -> str:
        """All that decides the results, apart from the content of the sources."""
        settings = self.settings.model_dump(mode="json", exclude={"cluster"})
        plans = [*(case.scenario for case in self.cases), *self.programs]
        traffic = [plan.traffic for plan in plans]  # its default is not fixed
        return checksum(pipeline_version(), settings, traffic, self.study)

    def local_origins(self) -> set[str]:
        named = {o for c in self.settings.counties for kind in KINDS for o in c.origins(kind)}
        return {origin for origin in named if Path(origin).is_absolute()}

    def refusal(self, name: str, problem: str, kind: str = "scenario") -> InputError:
        return InputError(f'{self.settings_path}: {kind} "{name}": {problem}')
