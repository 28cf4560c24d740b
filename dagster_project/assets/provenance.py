"""Where each input came from, and which of its rows were left out."""

from pathlib import Path

import pandas as pd

from dagster_project.assets.raw import Rows, lands, raw
from dagster_project.inputs.county import CountyInputs
from dagster_project.refresh import Refresh
from dagster_project.warehouse.working import Working
from data_lake.store.sources import SourceVersion


# After the road networks, which may add the neighbouring counties' roads.
@lands(
    "source_versions",
    "rejected_rows",
    after=["source_files", raw("road_pieces")],
    group="plans",
    stage="Laying out the roads",
)
def provenance(refresh: Refresh, _: Working) -> Rows:
    rejected: dict[object, pd.DataFrame] = {}  # counties may share a file
    for county in refresh.counties.values():
        yield "source_versions", pd.DataFrame(_version_row(county, v) for v in county.versions)
        for version in county.versions:
            kind, origin = version.source.kind, _label(county, version)
            rows = county.read(version).rejected.assign(kind=kind, origin=origin)
            rejected[kind, origin, *county.options(kind).values()] = rows
        rows = county.retailer_list().rejected.query("reason == 'duplicate_across_files'")
        origins = ", ".join(sorted(_label(county, v) for v in county.files("retailers")))
        rejected[origins, county.settings.retailers_as_of] = rows.assign(
            kind="retailers", origin=origins
        )
    for rows in rejected.values():
        yield "rejected_rows", rows


def _version_row(county: CountyInputs, version: SourceVersion) -> dict[str, object]:
    parsed = county.read(version)
    is_demo = _is_demo(county, version)
    return {
        "county_fips": county.fips,
        "kind": version.source.kind,
        "origin": _label(county, version),
        "checksum": version.checksum,
        "edition": "synthetic" if is_demo else parsed.edition,
        "fetched_at": version.fetched_at.replace(tzinfo=None),
        "is_download": version.source.is_remote,
        "rows_read": len(parsed.rows),
        "rows_rejected": len(parsed.rejected),
        "notice": version.notice,
    }


def _label(county: CountyInputs, version: SourceVersion) -> str:
    origin = version.source.origin
    return f"synthetic-demo/{Path(origin).name}" if _is_demo(county, version) else origin


def _is_demo(county: CountyInputs, version: SourceVersion) -> bool:
    return Path(version.source.origin).parent == county.sources.demo_folder
