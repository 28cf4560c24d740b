"""Fetch every source into the lake, and list each county's files of each kind."""

from collections.abc import Iterable, Sequence
from datetime import date

import pandas as pd

from dagster_project.assets.settings import REQUEST, read_request
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.inputs.county import CountyInputs
from dagster_project.inputs.gather import gather
from dagster_project.inputs.sources import Sources
from dagster_project.resources.solvers import Solvers
from dagster_project.settings.county import County
from dagster_project.warehouse.working import Table, raw
from data_lake.kinds import KINDS
from data_lake.store.sources import Source, SourceVersion

COUNTIES = Table(
    "settings.counties",
    "One row per county, with its section of the settings. A state has a row for each county.",
    # When `holds_until` moves, the county's files are read again, although they are the same.
    {"county_fips": "varchar", "county_json": "varchar", "holds_until": "varchar"},
)
FILE_COLUMNS = {"county_fips": "varchar", "position": "integer"} | dict.fromkeys(
    ["kind", "origin", "area", "checksum", "notice"], "varchar"
)
FILES = {
    name: Table(f"lake.{name}", f"Each county's `{name}` files, by checksum.", FILE_COLUMNS)
    for name in KINDS
}
MISSING = [raw("missing_files"), raw("missing_roads")]


@table_asset(
    writes=[COUNTIES, *FILES.values(), raw("missing_files")],
    reads=[REQUEST],
    group="sources",
    stage="Reading the sources",
    always=True,
)
def source_files(inputs: Inputs, sources: Sources, solvers: Solvers) -> Rows:
    solvers.start()
    counties = gather(read_request(inputs).settings, sources)
    sections = [
        (c.fips, c.settings.model_dump_json(), str(c.holds_until() or date.max)) for c in counties
    ]
    yield COUNTIES, pd.DataFrame(sections, columns=list(COUNTIES.columns))
    for kind, table in FILES.items():
        yield table, file_rows({county.fips: county.files(kind) for county in counties})
    for county in counties:
        yield raw("missing_files"), county.missing_rows()


def files(*kinds: str) -> list[Table]:
    """What an asset reads in order to use these kinds of source."""
    return [COUNTIES, *(FILES[kind] for kind in kinds)]


def file_rows(by_county: dict[str, Sequence[SourceVersion]]) -> pd.DataFrame:
    rows = [
        (fips, position, v.source.kind, v.source.origin, v.source.area, v.checksum, v.notice)
        for fips, versions in by_county.items()
        for position, v in enumerate(versions)
    ]
    return pd.DataFrame(rows, columns=list(FILE_COLUMNS))


def read_counties(inputs: Inputs, sources: Sources) -> list[CountyInputs]:
    """Each county with the files that the asset declares, and no others."""
    tables = [table for table in inputs.declared if _lists_files(table)]
    kinds = [name for name, table in FILES.items() if table in tables]
    counties = {
        fips: CountyInputs(fips, County.model_validate_json(text), sources, {k: [] for k in kinds})
        for fips, text in inputs.read(COUNTIES, "county_fips, county_json").itertuples(index=False)
    }
    for table in tables:
        for fips, version in _versions(inputs.read(table), sources):
            counties[fips].add(version)
    return list(counties.values())


def read_missing(inputs: Inputs) -> dict[Source, str | None]:
    """The downloads that the run did without, with the checksum of each that came but was unfit."""
    rows = pd.concat([inputs.read(table, "kind, origin, area, checksum") for table in MISSING])
    cells = rows.astype(object).where(rows.notna(), None).to_numpy()
    return {Source(*source): checksum for *source, checksum in cells}


def _lists_files(table: Table | str) -> bool:
    return isinstance(table, Table) and table.columns == FILE_COLUMNS


def _versions(rows: pd.DataFrame, sources: Sources) -> Iterable[tuple[str, SourceVersion]]:
    for row in rows.astype(object).where(rows.notna(), None).itertuples():
        source = Source(row.kind, row.origin, row.area)
        yield row.county_fips, sources.kept(source, row.checksum, row.notice)
