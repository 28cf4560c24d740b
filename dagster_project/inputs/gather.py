"""From the settings to each county's source versions, downloading what the user left out."""

from collections.abc import Iterator

from dagster_project.errors import InputError
from dagster_project.inputs import census, checks
from dagster_project.inputs.county import CountyInputs
from dagster_project.inputs.sources import Sources
from dagster_project.settings.county import County
from dagster_project.settings.model import Settings
from data_lake.downloads import addresses
from data_lake.geography import spatial
from data_lake.geography.counties import DEMO_FIPS
from data_lake.kinds import KINDS, PLACE_KINDS
from data_lake.readers.by_address import has_addresses, needs_addresses
from data_lake.store.sources import Source

# How far beyond a county to look for a large grocer, when it has none of its own.
DEPOT_SEARCH_M = 80_000


def gather(settings: Settings, sources: Sources) -> list[CountyInputs]:
    urls, named = settings.addresses, {entry.fips for entry in settings.counties}
    counties = [
        county
        for entry in settings.counties
        for county in _counties_of(_with_demo_files(entry, sources), urls, sources)
        # A county's own section wins over its state's.
        if not (entry.is_state and county.fips in named)
    ]
    for county in counties:
        checks.check_tracts(county)
        _download_blocks(county, urls)
        _download_address_ranges(county, urls)
        if county.settings.origins("orders") or len(county.possible_deserts()):
            _download_unless_named(county, addresses.roads_source(urls, county.fips))
    return sorted(counties, key=lambda county: county.fips)


def _counties_of(entry: County, urls: dict[str, str], sources: Sources) -> Iterator[CountyInputs]:
    """The county, or each county of the state, with the files that they share."""
    whole = CountyInputs(entry.fips, entry, sources, {kind: [] for kind in KINDS})
    unused = {"roads": entry.is_straight_line, "atlas": entry.estimates_deserts}
    for kind in KINDS:
        for origin in [] if unused.get(kind) else entry.origins(kind):
            whole.add(sources.fetch(Source(kind, origin)))
    if entry.estimates_deserts:
        _download_acs(whole, urls)
        _add_atlas_for_its_flags(whole)
    else:
        _download_unless_named(whole, addresses.atlas_source(urls, entry.atlas_edition))
    if not entry.origins("tracts"):
        _download_boundaries(whole, urls)
    checks.check_coverage(whole)
    bounds = spatial.widened(whole.shapes().total_bounds, DEPOT_SEARCH_M)
    _download_unless_named(whole, addresses.retailers_source(urls, bounds, entry.retailers_as_of))

    geoids = [*whole.atlas()["tract_geoid"], *whole.shapes()["tract_geoid"]]
    for fips in sorted({geoid[:5] for geoid in geoids}):
        by_kind = {kind: list(versions) for kind, versions in whole.by_kind.items()}
        yield CountyInputs(fips, entry, sources, by_kind, list(whole.missing))


def _download_unless_named(county: CountyInputs, source: Source) -> None:
    if not county.settings.origins(source.kind):
        county.add(county.sources.fetch(source))


def _download_boundaries(area: CountyInputs, urls: dict[str, str]) -> None:
    """Those of the census whose ids the tables use. A table's header may not tell which."""

    def take(year: int) -> int:
        area.by_kind["tracts"] = [
            area.sources.fetch(addresses.tracts_source(urls, area.fips, year))
        ]
        return census.count_unbounded(area)

    expected = census.expected_census(area)
    unbounded = take(expected)
    fits = area.possible_deserts().isin(area.shapes()["tract_geoid"]).all()
    if (not fits or census.mixture(area)) and take(census.other_census(expected)) >= unbounded:
        take(expected)


def _download_acs(area: CountyInputs, urls: dict[str, str]) -> None:
    if area.settings.origins("acs"):
        return
    for table in addresses.ACS_TABLES:
        area.add(area.sources.fetch(addresses.acs_source(urls, table, area.fips[:2])))
    for table in addresses.OPTIONAL_ACS_TABLES:
        area.add_if_available(
            addresses.acs_source(urls, table, area.fips[:2]),
            f"ACS table {table.upper()}",
            "The areas' figures from it are left blank.",
        )


def _add_atlas_for_its_flags(area: CountyInputs) -> None:
    """Beside our own estimate it decides nothing, so one that cannot be read stops no run."""
    for origin in area.settings.origins("atlas"):
        area.add_if_available(Source("atlas", origin), "The Atlas", "USDA's flags are not shown.")


def _download_blocks(county: CountyInputs, urls: dict[str, str]) -> None:
    entry, source = county.settings, addresses.blocks_source(urls, county.fips[:2])
    if entry.estimates_deserts:
        _download_unless_named(county, source)
    elif entry.may_download_blocks and len(county.possible_deserts()):
        county.add_if_available(
            source, "The census blocks", "Homes are spread along the streets instead."
        )


def _download_address_ranges(county: CountyInputs, urls: dict[str, str]) -> None:
    if county.files("address_ranges"):
        return
    lists = {kind: county.read_as_given(v) for kind in PLACE_KINDS for v in county.files(kind)}
    if not (kinds := [kind for kind, parsed in lists.items() if has_addresses(parsed)]):
        return
    if county.settings.is_state:
        raise InputError(
            f"{county.origins(kinds[0])}: a row has a street address and no coordinates. For a "
            "whole state, give coordinates, or list the files of those rows' counties in "
            "`address_ranges`."
        )
    source = addresses.address_ranges_source(urls, county.fips)
    if any(needs_addresses(lists[kind], kind) for kind in kinds):
        county.add(county.sources.fetch(source))
    else:
        county.add_if_available(
            source, "The address ranges", "Rows with an address and no coordinates are left out."
        )


def _with_demo_files(entry: County, sources: Sources) -> County:
    if entry.fips != DEMO_FIPS:
        return entry
    from data_lake.demo import write_demo

    # These fit the demo's own tracts alone.
    has_own_tracts = entry.origins("tracts") or entry.origins("atlas")
    unfit: tuple[str, ...] = (
        ("blocks", "acs", "districts") if has_own_tracts and not entry.estimates_deserts else ()
    )
    if entry.estimates_deserts and entry.origins("tracts"):
        unfit += ("atlas",)
    if not any(map(entry.origins, PLACE_KINDS)):
        unfit += ("address_ranges",)
    files = {
        kind: [str(path)] if KINDS[kind].takes_list else str(path)
        for kind, path in write_demo(sources.demo_folder).items()
        if not entry.origins(kind) and kind not in unfit
    }
    return entry.model_copy(
        update=files | ({"district_name": "NAME"} if "districts" in files else {})
    )
