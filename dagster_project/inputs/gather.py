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
from data_lake.kinds import KINDS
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
        if county.settings.origins("orders") or len(county.flagged_tracts()):
            _download_unless_named(county, addresses.roads_source(urls, county.fips))
    return sorted(counties, key=lambda county: county.fips)


def _counties_of(entry: County, urls: dict[str, str], sources: Sources) -> Iterator[CountyInputs]:
    """The county, or each county of the state, with the files that they share."""
    whole = CountyInputs(entry.fips, entry, sources, {kind: [] for kind in KINDS})
    for kind in KINDS:
        for origin in [] if kind == "roads" and entry.is_straight_line else entry.origins(kind):
            whole.add(sources.fetch(Source(kind, origin)))
    _download_unless_named(whole, addresses.atlas_source(urls, entry.atlas_edition))
    _download_unless_named(whole, addresses.tracts_source(urls, entry.fips[:2]))
    checks.check_coverage(whole)
    bounds = spatial.widened(whole.shapes().total_bounds, DEPOT_SEARCH_M)
    _download_unless_named(whole, addresses.retailers_source(urls, bounds, entry.retailers_as_of))

    geoids = [*whole.atlas()["tract_geoid"], *whole.shapes()["tract_geoid"]]
    for fips in sorted({geoid[:5] for geoid in geoids}):
        yield CountyInputs(fips, entry, sources, {k: list(v) for k, v in whole.by_kind.items()})


def _download_unless_named(county: CountyInputs, source: Source) -> None:
    if not county.settings.origins(source.kind):
        county.add(county.sources.fetch(source))


def _with_demo_files(entry: County, sources: Sources) -> County:
    if entry.fips != DEMO_FIPS:
        return entry
    from data_lake.demo import write_demo

    return entry.model_copy(
        update={
            kind: [str(path)] if KINDS[kind].takes_list else str(path)
            for kind, path in write_demo(sources.demo_folder).items()
            if not entry.origins(kind)
        }
    )
