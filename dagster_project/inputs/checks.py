"""Refuse sources that are each readable, but do not fit the county or one another."""

from collections.abc import Callable

import pandas as pd

from dagster_project.errors import InputError, listed
from dagster_project.inputs.county import CountyInputs
from data_lake.geography import spatial
from data_lake.readers.atlas import FLAG_COLUMNS

MAX_ORDERS = 200_000
_FAR_M = 200_000


def check_coverage(area: CountyInputs) -> None:
    for kind, rows in (("atlas", area.atlas()), ("tracts", area.shapes())):
        if rows.empty:
            if kind == "tracts":
                _refuse_empty_shapes(area, lambda geoids: geoids.str.startswith(area.fips))
            raise InputError(
                f"{area.origins(kind)}: there is no tract of {area.name} ({area.fips}) in this "
                f"file. Check the fips, or give an `{kind}` file that covers it."
            )


def check_tracts(county: CountyInputs) -> None:
    check_coverage(county)
    atlas, rule = county.atlas(), county.settings.desert_rule
    if f"lila_{rule}" not in atlas:
        usable = [f'"{flag.removeprefix("lila_")}"' for flag in FLAG_COLUMNS if flag in atlas]
        raise InputError(
            f"{county.origins('atlas')}: the column {FLAG_COLUMNS[f'lila_{rule}']} is missing, "
            f'and desert_rule "{rule}" needs it. Give the full Atlas, or use {" or ".join(usable)}.'
        )
    flagged = county.flagged_tracts()
    if missing := sorted(set(flagged) - set(county.shapes()["tract_geoid"])):
        _refuse_empty_shapes(county, lambda geoids: geoids.isin(missing))
        raise InputError(
            f"{county.origins('tracts')}: there is no boundary for {len(missing)} of the "
            f"{len(flagged)} desert tracts of {county.name} ({listed(missing)}). The Atlas uses "
            "2010 tracts: give a boundary file of 2010 to 2019, not of 2020 or later."
        )
    households = atlas["households_no_vehicle"][flagged.index].sum()
    if (
        not county.settings.origins("orders")
        and households * county.settings.customer_share > MAX_ORDERS
    ):
        raise InputError(
            f"{county.origins('atlas')}: {households:,} households without a car would give "
            f"{county.name} more than the limit of {MAX_ORDERS:,} customers. Lower customer_share."
        )


def _refuse_empty_shapes(area: CountyInputs, is_needed: Callable[[pd.Series], pd.Series]) -> None:
    """A tract that is in the file without a shape is no sign of the wrong year or county."""
    rejected = area.read(area.files("tracts")[0]).rejected
    empty = rejected[(rejected["reason"] == "no_shape") & is_needed(rejected["record"])]
    if len(empty):
        rows = [f"row {row.row_number}, tract {row.record}" for row in empty.itertuples()]
        more = f" Nor have {len(rows) - 1:,} more that {area.name} needs." if rows[1:] else ""
        raise InputError(
            f"{area.origins('tracts')}: {rows[0]}, has no shape.{more} Export the boundaries "
            "again without clipping or simplifying them, or give the Census Bureau's own file."
        )


def check_places(county: CountyInputs, kind: str, rows: pd.DataFrame) -> None:
    if county.settings.is_state or rows.empty:
        return
    if not spatial.within(rows, spatial.widened(county.shapes().total_bounds, _FAR_M)).any():
        raise InputError(
            f"{county.origins(kind)}: every point is over {_FAR_M // 1000} km from "
            f"{county.name}; the first is at latitude {rows['lat'].iloc[0]}, longitude "
            f"{rows['lon'].iloc[0]}. Check the file, and the sign of its longitudes."
        )
