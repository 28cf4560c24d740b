"""Where each input came from, which of its rows were left out, and what its reader noticed."""

from collections.abc import Iterator
from pathlib import Path, PurePath

import pandas as pd

from dagster_project.assets.roads import NEIGHBOR_ROADS
from dagster_project.assets.source_files import files, read_counties
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.errors import listed
from dagster_project.inputs.county import CountyInputs
from dagster_project.inputs.sources import Sources
from dagster_project.inputs.survey import survey_notices
from dagster_project.package import checksum
from dagster_project.warehouse.working import raw
from data_lake.kinds import KINDS
from data_lake.store.sources import SourceVersion

_WARNING = "Warning: "


@table_asset(
    writes=[*map(raw, ["source_versions", "data_versions", "rejected_rows", "source_notices"])],
    reads=[*files(*KINDS), NEIGHBOR_ROADS, raw("district_tracts")],
    group="plans",
    stage="Laying out the roads",
)
def provenance(inputs: Inputs, sources: Sources) -> Rows:
    rejected: dict[object, pd.DataFrame] = {}  # counties may share a file
    for county in read_counties(inputs, sources):
        versions = county.versions
        yield raw("source_versions"), pd.DataFrame(_version_row(county, v) for v in versions)
        yield raw("source_notices"), pd.DataFrame(_notices(county, inputs))
        checksums, settings = sorted(v.checksum for v in versions), county.settings
        # A closure corrects the data, so `changes` compares with what came before it.
        closed = sorted(set(settings.closed_supermarkets))
        # So does a store's End Date, when it passes.
        day = settings.retailers_as_of or county.holds_until()
        content = checksum(checksums, day, *closed)
        row = {"county_fips": county.fips, "data_version": content[:12]}
        yield raw("data_versions"), pd.DataFrame([row])
        for version in versions:
            kind, origin = version.source.kind, _label(county, version)
            rows = county.read(version).rejected.assign(kind=kind, origin=origin)
            rejected[kind, origin, repr(county.options(kind))] = rows
        rows = county.retailer_list().rejected.query("reason == 'duplicate_across_files'")
        origins = ", ".join(sorted(_label(county, v) for v in county.files("retailers")))
        rejected[origins, county.settings.retailers_as_of] = rows.assign(
            kind="retailers", origin=origins
        )
    for rows in rejected.values():
        yield raw("rejected_rows"), rows


def _version_row(county: CountyInputs, version: SourceVersion) -> dict[str, object]:
    parsed = county.read(version)
    return {
        "county_fips": county.fips,
        "kind": version.source.kind,
        "origin": _label(county, version),
        "checksum": version.checksum,
        "edition": "synthetic" if _is_demo(county, version) else parsed.edition,
        "fetched_at": version.fetched_at.replace(tzinfo=None),
        "is_download": version.source.is_remote,
        "rows_read": len(parsed.rows),
        "rows_rejected": len(parsed.rejected),
        "notice": version.notice,
    }


def _notices(county: CountyInputs, inputs: Inputs) -> Iterator[dict[str, object]]:
    # The report shows warnings, and any part of an address may be a secret.
    notices = [
        (v.source.kind if v.source.is_remote else PurePath(v.source.origin).name, notice)
        for v in county.versions
        for notice in county.read(v).notices
    ]
    notices += [("acs", notice) for notice in survey_notices(county)]
    notices += [("districts", notice) for notice in _unused_districts(county, inputs)]
    for name, notice in notices:
        yield {
            "county_fips": county.fips,
            "is_warning": notice.startswith(_WARNING),
            "message": f"{name}: {notice.removeprefix(_WARNING)}",
        }


def _unused_districts(county: CountyInputs, inputs: Inputs) -> Iterator[str]:
    """A state's file is expected to have other counties' districts."""
    if county.settings.is_state or (rows := county.rows("districts")) is None:
        return
    used = inputs.read(raw("district_tracts"), "district", county_fips=county.fips)
    if unused := sorted(set(rows["district"]) - set(used["district"])):
        yield f"These hold none of the people of {county.name}, and are left out: {listed(unused)}."


def _label(county: CountyInputs, version: SourceVersion) -> str:
    origin = version.source.origin
    return f"synthetic-demo/{Path(origin).name}" if _is_demo(county, version) else origin


def _is_demo(county: CountyInputs, version: SourceVersion) -> bool:
    return Path(version.source.origin).parent == county.sources.demo_folder
