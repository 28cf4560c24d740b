from dataclasses import asdict, dataclass, field
from datetime import date

import geopandas as gpd
import pandas as pd

from dagster_project.inputs.sources import Sources
from dagster_project.settings.county import County
from data_lake.downloads import by_hand
from data_lake.errors import DownloadError, SourceError
from data_lake.geography import blocks
from data_lake.geography.census import with_codes_of
from data_lake.geography.counties import county_name
from data_lake.kinds import KINDS
from data_lake.readers import acs
from data_lake.readers.by_address import has_addresses
from data_lake.readers.records import Parsed
from data_lake.store.sources import Source, SourceVersion

# The kinds of source that name a county's tracts.
TRACT_KINDS = ("atlas", "acs", "tracts")


@dataclass
class CountyInputs:
    """A county's part of each source. Tables are read on demand, so a state's need not all fit."""

    fips: str
    settings: County
    sources: Sources
    by_kind: dict[str, list[SourceVersion]]  # a kind that is left out cannot be read
    # The downloads that the county does without, each with a sentence for the user.
    missing: list[tuple[Source, str]] = field(default_factory=list)

    @property
    def name(self) -> str:
        return county_name(self.fips)

    @property
    def versions(self) -> list[SourceVersion]:
        return [version for versions in self.by_kind.values() for version in versions]

    def add(self, version: SourceVersion) -> None:
        if version not in (versions := self.by_kind[version.source.kind]):
            versions.append(version)

    def add_if_available(self, source: Source, what: str, consequence: str) -> None:
        try:
            self.read(version := self.sources.fetch(source))  # it may lack this county
        except DownloadError as error:
            cause = f"could not be downloaded: {error.cause}"
        except SourceError as error:
            cause = f"could not be used: {str(error).rstrip('.')}"
        else:
            self.add(version)
            return
        self.missing.append((source, f"{what} {cause}. {consequence} {by_hand.hint(source)}"))

    def missing_rows(self) -> pd.DataFrame:
        checksums = {source: version.checksum for source, version in self.sources.fetched.items()}
        rows = [
            asdict(source) | {"message": message, "checksum": checksums.get(source)}
            for source, message in self.missing
        ]
        return pd.DataFrame(rows).assign(county_fips=self.fips)

    def files(self, kind: str) -> list[SourceVersion]:
        return self.by_kind[kind]

    def origins(self, kind: str) -> str:
        return ", ".join(version.source.origin for version in self.files(kind))

    def options(self, kind: str) -> dict[str, object]:
        values = dict(self.settings) | {
            "day_start": self.settings.day_start.strftime("%H:%M"),
            "columns": tuple(sorted(self.settings.columns.get(kind, {}).items())) or None,
            "fips": self.fips,
            "state_fips": self.fips[:2],
        }
        return {argument: values[key] for argument, key in KINDS[kind].options.items()}

    def read(self, version: SourceVersion) -> Parsed:
        parsed = self.read_as_given(version)
        if has_addresses(parsed) and (ranges := tuple(self.files("address_ranges"))):
            return self.sources.placed(version, ranges, **self.options(version.source.kind))
        return parsed

    def read_as_given(self, version: SourceVersion) -> Parsed:
        """With no street address looked up."""
        return self.sources.read(version, **self.options(version.source.kind))

    def rows(self, kind: str) -> pd.DataFrame | None:
        """All rows of the county's files of one kind, or None if it has no such file."""
        parts = [self.read(version).rows for version in self.files(kind)]
        return pd.concat(parts, ignore_index=True) if parts else None

    def retailer_list(self) -> Parsed:
        return self.sources.retailer_list(
            tuple(self.files("retailers")), **self.options("retailers")
        )

    def holds_until(self) -> date | None:
        """The last day on which the same files give the same stores, if there is one."""
        days = [self.read(version).holds_until for version in self.files("retailers")]
        return min(filter(None, days), default=None)

    def atlas(self) -> pd.DataFrame:
        """The county's rows of the Atlas: none when its deserts are our own estimate."""
        rows = self.any_atlas()
        return rows.head(0) if self.settings.estimates_deserts else rows

    def any_atlas(self) -> pd.DataFrame:
        """Also beside our own estimate, where the Atlas may be of another census."""
        if not self.files("atlas"):
            return pd.DataFrame({"tract_geoid": []}, dtype="str")
        return self._own(self.state_tracts(self.files("atlas")[0]))

    def acs(self) -> pd.DataFrame:
        """The county's tracts, with every figure of the ACS. One that no file has is null."""
        parts = [self._own(self.state_tracts(version)) for version in self.files("acs")]
        rows = pd.concat([pd.DataFrame({"tract_geoid": []}, dtype="str"), *parts])
        rows = rows.groupby("tract_geoid", as_index=False).first()
        return rows.reindex(columns=["tract_geoid", *acs.FIGURES])

    def area_medians_usd(self) -> tuple[int | None, int | None]:
        """The median family incomes of the state and the metro area, from the ACS files."""
        parts = [self.read(version).rows for version in self.files("acs")]
        if not parts:
            return None, None
        tracts = self.shapes()["tract_geoid"]
        return acs.area_medians(acs.combine(parts), self.fips, tracts, self.settings.is_state)

    def shapes(self) -> gpd.GeoDataFrame:
        return self._own(self.state_shapes())

    def block_parts(self) -> gpd.GeoDataFrame | None:
        rows = self.rows("blocks")
        return None if rows is None else blocks.block_parts(rows, self.shapes())

    def possible_deserts(self) -> pd.Series:
        """The tracts that dbt may find to be deserts. Geometry is worked out for them alone."""
        if self.settings.estimates_deserts:
            return self.shapes()["tract_geoid"]
        atlas = self.atlas()
        flags = atlas.get(f"lila_{self.settings.desert_rule}", pd.Series(False, atlas.index))
        return atlas["tract_geoid"][flags.fillna(False)]

    def tract_tables(self) -> list[SourceVersion]:
        atlas = [] if self.settings.estimates_deserts else self.files("atlas")
        return [*atlas, *self.files("acs")]

    def state_shapes(self) -> gpd.GeoDataFrame:
        """All the boundaries in the file. In Connecticut, under codes that include the county's."""
        rows = self.read(self.files("tracts")[0]).rows
        if rows["tract_geoid"].str.startswith(self.fips).any():
            return rows
        tables = (self._state_rows(version)["tract_geoid"] for version in self.tract_tables())
        model = next((ids for ids in tables if ids.str.startswith(self.fips).any()), ())
        return rows.assign(tract_geoid=with_codes_of(rows["tract_geoid"], model))

    def state_tracts(self, version: SourceVersion) -> pd.DataFrame:
        """The state's tracts in an Atlas or ACS file, under the boundaries' county codes."""
        rows = self._state_rows(version)
        model = self.state_shapes()["tract_geoid"]
        return rows.assign(tract_geoid=with_codes_of(rows["tract_geoid"], model))

    def _state_rows(self, version: SourceVersion) -> pd.DataFrame:
        rows = self.read(version).rows
        if version.source.kind == "acs":
            return rows[rows["level"] == "tract"].rename(columns={"geoid": "tract_geoid"})
        return rows[rows["tract_geoid"].str.startswith(self.fips[:2])]

    def _own(self, rows: pd.DataFrame) -> pd.DataFrame:
        return rows[rows["tract_geoid"].str.startswith(self.fips)].reset_index(drop=True)
