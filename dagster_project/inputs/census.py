"""Whether a county's files are all of one census, and of which."""

import re
from pathlib import PurePath

import pandas as pd

from dagster_project.errors import InputError, listed
from dagster_project.inputs.county import CountyInputs
from data_lake.geography import blocks
from data_lake.geography.census import census_named, has_newer_counties, redrawn_tracts
from data_lake.store.sources import SourceVersion

_REMEDY = (
    "Give files of one census. The Atlas of 2015 or 2019 and ACS tables up to 2019 use 2010 "
    "tracts, as do the boundary files of 2010 to 2019. Later files use 2020 tracts."
)
# So many other counties that are redrawn settle it for one whose own tracts kept their ids.
_REDRAWN_COUNTIES = 3


def expected_census(county: CountyInputs) -> int:
    """Which boundaries to try first. The ids then have the last word."""
    if county.settings.estimates_deserts or has_newer_counties([county.fips]):
        return 2020
    return _census_of_table(county, county.files("atlas")[0]) or 2010


def tract_census(county: CountyInputs) -> int | None:
    """The census of files that have been found to agree, if any of them tells it."""
    told = [_census_of_boundaries(county)]
    told += [_census_of_table(county, version) for version in county.tract_tables()]
    if census := next(filter(None, told), None):
        return census
    for version in county.files("blocks"):
        if census := census_named(county.read(version).edition):
            is_same = blocks.are_of_one_census(county.read(version).rows, county.shapes())
            return census if is_same else other_census(census)
    return None


def other_census(census: int) -> int:
    return 2010 if census == 2020 else 2020


def count_unbounded(county: CountyInputs) -> int:
    """How many of the state's tracts in the tables have no boundary."""
    ids = pd.concat([_inhabited(county, version) for version in county.tract_tables()])
    return int((~ids.drop_duplicates().isin(county.state_shapes()["tract_geoid"])).sum())


def mixture(county: CountyInputs) -> str | None:
    """Why one of the tables is of another census than the boundaries, if it is."""
    boundaries = county.state_shapes()["tract_geoid"]
    for version in county.tract_tables():
        ids, table = _inhabited(county, version), version.source.origin
        redrawn = redrawn_tracts(ids, boundaries)
        own = [geoid for geoid in redrawn if geoid.startswith(county.fips)]
        if own or len({geoid[:5] for geoid in redrawn}) >= _REDRAWN_COUNTIES:
            return (
                f"there is no boundary for {len(own or redrawn):,} of the tracts in {table} "
                f"({listed(own or redrawn)}), and there are other tracts in their place"
            )
        # A table that is cut down to a few tracts shows nothing by its ids.
        ours, theirs = _census_of_table(county, version), _census_of_boundaries(county)
        is_cut_down = ids.str.startswith(county.fips).sum() < 0.8 * len(county.shapes())
        if is_cut_down and ours and theirs and ours != theirs:
            return f"these are {theirs} tracts, and {table} has those of {ours}"
    return None


def check_one_census(county: CountyInputs) -> None:
    if cause := mixture(county):
        raise InputError(f"{county.origins('tracts')}: {cause}. {_REMEDY}")


def _inhabited(county: CountyInputs, version: SourceVersion) -> pd.Series:
    rows = county.state_tracts(version)
    if "population" in rows:
        rows = rows[(rows["population"] != 0).fillna(True)]
    return rows["tract_geoid"]


def _census_of_table(county: CountyInputs, version: SourceVersion) -> int | None:
    parsed = county.read(version)
    ids = parsed.rows["tract_geoid" if version.source.kind == "atlas" else "geoid"]
    return 2020 if has_newer_counties(ids[ids.str.len() == 11]) else census_named(parsed.edition)


def _census_of_boundaries(county: CountyInputs) -> int | None:
    [version] = county.files("tracts")
    parsed, source = county.read(version), version.source
    if has_newer_counties(parsed.rows["tract_geoid"]):
        return 2020
    # Other years in a name may be those of a download or an export.
    name = source.origin if source.is_remote else PurePath(source.origin).name
    years = re.findall(r"(?:cb|tl)_20\d\d|(?<!\d)20[12]0(?!\d)", name)
    return census_named(parsed.edition) or census_named(" ".join(years))
