from dataclasses import dataclass

import geopandas as gpd
import pandas as pd

from dagster_project.inputs.sources import Sources
from dagster_project.settings.county import County
from data_lake.geography.counties import county_name
from data_lake.kinds import KINDS
from data_lake.readers.records import Parsed
from data_lake.store.sources import SourceVersion


@dataclass
class CountyInputs:
    """A county's part of each source. Tables are read on demand, so a state's need not all fit."""

    fips: str
    settings: County
    sources: Sources
    by_kind: dict[str, list[SourceVersion]]  # a kind that is left out cannot be read

    @property
    def name(self) -> str:
        return county_name(self.fips)

    @property
    def versions(self) -> list[SourceVersion]:
        return [version for versions in self.by_kind.values() for version in versions]

    def add(self, version: SourceVersion) -> None:
        if version not in (versions := self.by_kind[version.source.kind]):
            versions.append(version)

    def files(self, kind: str) -> list[SourceVersion]:
        return self.by_kind[kind]

    def origins(self, kind: str) -> str:
        return ", ".join(version.source.origin for version in self.files(kind))

    def options(self, kind: str) -> dict[str, object]:
        values = dict(self.settings) | {
            "day_start": self.settings.day_start.strftime("%H:%M"),
            "columns": tuple(sorted(self.settings.columns.get(kind, {}).items())) or None,
        }
        return {argument: values[key] for argument, key in KINDS[kind].options.items()}

    def read(self, version: SourceVersion) -> Parsed:
        return self.sources.read(version, **self.options(version.source.kind))

    def rows(self, kind: str) -> pd.DataFrame | None:
        """All rows of the county's files of one kind, or None if it has no such file."""
        parts = [self.read(version).rows for version in self.files(kind)]
        return pd.concat(parts, ignore_index=True) if parts else None

    def retailer_list(self) -> Parsed:
        return self.sources.retailer_list(
            tuple(self.files("retailers")), **self.options("retailers")
        )

    def atlas(self) -> pd.DataFrame:
        return self._own_tracts("atlas")

    def shapes(self) -> gpd.GeoDataFrame:
        return self._own_tracts("tracts")

    def flagged_tracts(self) -> pd.Series:
        """The tracts that carry the chosen flag, so that geometry is worked out for them alone."""
        atlas = self.atlas()
        return atlas["tract_geoid"][atlas[f"lila_{self.settings.desert_rule}"].fillna(False)]

    def _own_tracts(self, kind: str) -> pd.DataFrame:
        rows = self.read(self.files(kind)[0]).rows
        return rows[rows["tract_geoid"].str.startswith(self.fips)].reset_index(drop=True)
