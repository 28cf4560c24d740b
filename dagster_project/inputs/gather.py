"""From the settings to each county's source versions, downloading what the user left out."""

from collections.abc import Iterator

from dagster_project.inputs import checks
from dagster_project.inputs.county import CountyInputs
from dagster_project.inputs.sources import Sources
from dagster_project.settings.county import County
from dagster_project.settings.model import Settings
from data_lake.downloads import addresses
from data_lake.geography import spatial
from data_lake.geography.counties import DEMO_FIPS
from data_lake.store.sources import Source

# How far beyond a county to look for a large grocer, when it has none of its own.
DEPOT_SEARCH_M = 80_000


def gather(settings: Settings, sources: Sources) -> list[CountyInputs]:
    named = {entry.fips for entry in settings.counties}
    counties = [
        county
        for entry in settings.counties
        for county in _counties_of(_with_demo_files(entry, sources), settings.addresses, sources)
        # A county's own section wins over its state's.
        if not (entry.is_state and county.fips in named)
    ]
    for county in counties:
        checks.check_tracts(county)
        for source in _local_sources(county, settings.addresses):
            county.versions.append(sources.fetch(source))
        checks.check_places(county)
    return sorted(counties, key=lambda county: county.fips)


def _counties_of(entry: County, urls: dict[str, str], sources: Sources) -> Iterator[CountyInputs]:
    edition = entry.atlas_edition
    atlas = Source("atlas", entry.atlas) if entry.atlas else addresses.atlas_source(urls, edition)
    tracts = (
        Source("tracts", entry.tracts)
        if entry.tracts
        else addresses.tracts_source(urls, entry.fips[:2])
    )
    whole = CountyInputs(entry.fips, entry, sources, [sources.fetch(atlas), sources.fetch(tracts)])
    checks.check_coverage(whole)

    bounds = spatial.widened(whole.shapes().total_bounds, DEPOT_SEARCH_M)
    lists = [Source("retailers", origin) for origin in dict.fromkeys(entry.retailers or [])]
    for source in lists or [addresses.retailers_source(urls, bounds, entry.retailers_as_of)]:
        whole.versions.append(sources.fetch(source))

    geoids = [*whole.atlas()["tract_geoid"], *whole.shapes()["tract_geoid"]]
    for fips in sorted({geoid[:5] for geoid in geoids}):
        yield CountyInputs(fips, entry, sources, list(whole.versions))


def _local_sources(county: CountyInputs, urls: dict[str, str]) -> Iterator[Source]:
    entry = county.settings
    for kind in ("depots", "orders", "sites"):
        if origin := getattr(entry, kind):
            yield Source(kind, origin)
    if entry.roads and not entry.is_straight_line:
        yield from (Source("roads", origin) for origin in dict.fromkeys(entry.roads))
    elif not entry.roads and (entry.orders or len(county.flagged_tracts())):
        yield addresses.roads_source(urls, county.fips)


def _with_demo_files(entry: County, sources: Sources) -> County:
    if entry.fips != DEMO_FIPS:
        return entry
    from data_lake.demo import write_demo

    files = write_demo(sources.demo_folder)
    return entry.model_copy(
        update={
            kind: [str(path)] if kind in ("retailers", "roads") else str(path)
            for kind, path in files.items()
            if getattr(entry, kind) is None
        }
    )
