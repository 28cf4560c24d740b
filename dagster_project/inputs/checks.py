"""Refuse sources that are each readable, but do not fit the county or one another."""

from collections.abc import Callable

import pandas as pd

from dagster_project.errors import InputError, listed
from dagster_project.inputs.census import check_one_census
from dagster_project.inputs.county import CountyInputs
from data_lake.geography import spatial
from data_lake.geography.counties import NEWER_COUNTIES, older_counties
from data_lake.readers.atlas import FLAG_COLUMNS
from foodhub_opt.units import length_text

MAX_ORDERS = 200_000
_FAR_M = 200_000


def check_coverage(area: CountyInputs) -> None:
    table = ("acs", area.acs()) if area.settings.estimates_deserts else ("atlas", area.atlas())
    for kind, rows in (table, ("tracts", area.shapes())):
        if rows.empty:
            if kind == "tracts":
                _refuse_empty_shapes(area, lambda geoids: geoids.str.startswith(area.fips))
            raise InputError(
                f"{area.origins(kind)}: there is no tract of {area.name} ({area.fips}) in this "
                f"file. {_other_codes(area)}"
                f"Check the fips, or give an `{kind}` file that covers it."
            )


def check_tracts(county: CountyInputs) -> None:
    check_coverage(county)
    check_one_census(county)
    if county.settings.estimates_deserts:
        _check_acs(county)
    else:
        _check_atlas(county)


def check_block_populations(county: CountyInputs, parts: pd.DataFrame) -> None:
    if parts["population"].isna().all():
        raise InputError(
            f"{county.origins('blocks')}: no block of {county.name} has a population, and "
            'deserts = "current" counts people. Give blocks with a POP20 column.'
        )


def _other_codes(area: CountyInputs) -> str:
    if area.fips in NEWER_COUNTIES:
        return (
            "Files from before 2022, such as the Atlas, may know that area as "
            f'{older_counties(area.fips)}: give that code, or set deserts = "current". '
        )
    if area.fips.startswith("09"):
        return "Files from 2022 on go by Connecticut's planning regions, 09110 to 09190. "
    return ""


def _check_acs(county: CountyInputs) -> None:
    tracts = county.acs()
    known = tracts.notna().any()
    start = f"{county.origins('acs')}: the tracts of {county.name} have no estimate of"
    if not known["households_no_vehicle"]:
        raise InputError(
            f"{start} households without a vehicle. Add table B25044, B08201 or DP04 to `acs`."
        )
    if not known["poverty_rate"] and not known["median_family_income_usd"]:
        raise InputError(
            f"{start} poverty or family income. Add tables B17001 and B19113, or DP03, to `acs`."
        )
    counts = tracts[["households_no_vehicle", "population"]].dropna().sum()
    if counts["households_no_vehicle"] > counts["population"]:
        raise InputError(
            f"{county.origins('acs')}: the tracts of {county.name} have more households without a "
            "vehicle than people. Check that each column is under its own variable's code."
        )
    area_medians = (*county.area_medians_usd(), county.settings.median_family_income_usd)
    if known["median_family_income_usd"] and not any(area_medians):
        raise InputError(
            f"{county.origins('acs')}: there is no median family income for the state or the metro "
            f"area of {county.name}, to compare its tracts with. Set median_family_income_usd."
        )


def _check_atlas(county: CountyInputs) -> None:
    atlas, rule = county.atlas(), county.settings.desert_rule
    if f"lila_{rule}" not in atlas:
        usable = [f'"{flag.removeprefix("lila_")}"' for flag in FLAG_COLUMNS if flag in atlas]
        raise InputError(
            f"{county.origins('atlas')}: the column {FLAG_COLUMNS[f'lila_{rule}']} is missing, "
            f'and desert_rule "{rule}" needs it. Give the full Atlas, or use {" or ".join(usable)}.'
        )
    flagged = county.possible_deserts()
    if missing := sorted(set(flagged) - set(county.shapes()["tract_geoid"])):
        _refuse_empty_shapes(county, lambda geoids: geoids.isin(missing))
        raise InputError(
            f"{county.origins('tracts')}: there is no boundary for {len(missing)} of the "
            f"{len(flagged)} desert tracts of {county.name} ({listed(missing)}). Give the whole "
            "county's boundaries, of the Atlas's census: those of 2015 and 2019 use 2010 tracts."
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
            f"{county.origins(kind)}: every point is over {length_text(_FAR_M)} from "
            f"{county.name}; the first is at latitude {rows['lat'].iloc[0]}, longitude "
            f"{rows['lon'].iloc[0]}. Check the file, and the sign of its longitudes."
        )
