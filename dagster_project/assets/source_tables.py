"""Each county's rows of the sources, with the geometric facts that dbt's rules need."""

import json
from collections.abc import Callable, Sequence

import dagster as dg
import pandas as pd

from dagster_project.assets.settings import REQUEST, SPEEDS, read_speeds_kmh
from dagster_project.assets.source_files import files, read_counties
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.inputs.census import tract_census
from dagster_project.inputs.checks import check_block_populations, check_places
from dagster_project.inputs.county import TRACT_KINDS, CountyInputs
from dagster_project.inputs.gather import DEPOT_SEARCH_M
from dagster_project.inputs.homes import home_pieces
from dagster_project.inputs.sources import Sources
from dagster_project.package import checksum
from dagster_project.resources.progress import Progress
from dagster_project.settings.county import STRAIGHT_LINE
from dagster_project.warehouse.published import open_published
from dagster_project.warehouse.working import Table, raw
from dagster_project.workspace import Workspace
from data_lake.geography import blocks, land, spatial
from data_lake.geography.counties import DEMO_FIPS
from data_lake.kinds import PLACE_KINDS

# Past the mile that dbt allows, so that the rule is dbt's alone.
MEASURED_M = 2_000
_STAGE = "Reading the sources"
_OWN_PLACES = ("depots", "orders", "sites")

CountyRows = Callable[[CountyInputs], Rows]


def county_asset(
    writes: Sequence[str], kinds: Sequence[str]
) -> Callable[[CountyRows], dg.AssetsDefinition]:
    """An asset that fills raw tables from these kinds of source, one county at a time."""

    def define(rows_of: CountyRows) -> dg.AssetsDefinition:
        def fill(inputs: Inputs, sources: Sources, progress: Progress) -> Rows:
            for county in read_counties(inputs, sources):
                progress.detail(county.name)
                for table, rows in rows_of(county):
                    yield table, rows.assign(county_fips=county.fips)

        fill.__name__ = rows_of.__name__
        tables = [raw(name) for name in writes]
        return table_asset(writes=tables, reads=files(*kinds), group="inputs", stage=_STAGE)(fill)

    return define


@table_asset(
    writes=[raw("counties")],
    reads=[*files(*TRACT_KINDS, "blocks"), SPEEDS],
    group="inputs",
    stage=_STAGE,
)
def county_table(inputs: Inputs, sources: Sources) -> Rows:
    speeds_kmh = read_speeds_kmh(inputs)
    rows = []
    for county in read_counties(inputs, sources):
        settings = county.settings
        rules = {
            "desert_rule": settings.desert_rule,
            "customer_share": settings.customer_share,
            "has_own_orders": bool(settings.origins("orders")),
            "distances": STRAIGHT_LINE if settings.is_straight_line else "roads",
            "day_start": settings.day_start.strftime("%H:%M"),
            "speeds_kmh": json.dumps(speeds_kmh, sort_keys=True) if speeds_kmh else None,
        }
        # Only when set, so that the key of an earlier run without it still matches.
        named_columns = {"columns": settings.columns} if settings.columns else {}
        estimate = {
            "deserts": settings.deserts,
            "given_median_income_usd": settings.median_family_income_usd,
        }
        state_usd, metro_usd = county.area_medians_usd()
        facts = {
            "county_fips": county.fips,
            "county_name": county.name,
            "is_synthetic": county.fips == DEMO_FIPS,
            "hides_households": rules["has_own_orders"] and not settings.show_households,
            "settings_key": checksum(
                rules | named_columns | (estimate if settings.estimates_deserts else {})
            ),
            "tract_census": tract_census(county),
            "state_median_income_usd": state_usd,
            "metro_median_income_usd": metro_usd,
            "geojson": spatial.outline_geojson(county.shapes()),
        }
        rows.append(rules | estimate | facts)
    yield raw("counties"), pd.DataFrame(rows)


@county_asset(["atlas_tracts", "acs_tracts"], TRACT_KINDS)
def tract_figures(county: CountyInputs) -> Rows:
    yield _filled(raw("atlas_tracts"), county.any_atlas())
    yield _filled(raw("acs_tracts"), county.acs())


@county_asset(["tract_shapes", "tract_pieces", "blocks"], [*TRACT_KINDS, "roads", "blocks"])
def tract_tables(county: CountyInputs) -> Rows:
    shapes, parts = county.shapes(), county.block_parts()
    covered = None if parts is None else blocks.covered_shares(parts, shapes).to_numpy()
    facts = spatial.tract_facts(shapes).assign(block_cover_share=covered)
    facts["land_sq_miles"] = land.land_sq_miles(shapes, facts["area_sq_miles"], parts)
    yield raw("tract_shapes"), facts
    yield raw("tract_pieces"), home_pieces(county, parts)
    if county.settings.estimates_deserts:
        check_block_populations(county, parts)
        yield raw("blocks"), blocks.block_centers(parts)


@county_asset(["retailers", "store_tract_distances"], [*TRACT_KINDS, "retailers"])
def retailer_tables(county: CountyInputs) -> Rows:
    shapes, stores = county.shapes(), county.retailer_list().rows
    stores = stores[spatial.within(stores, spatial.widened(shapes.total_bounds, DEPOT_SEARCH_M))]
    points = stores[["store_id", "lon", "lat"]]
    flagged = shapes[shapes["tract_geoid"].isin(county.possible_deserts())]
    yield raw("store_tract_distances"), spatial.tract_distances(points, flagged, MEASURED_M)
    yield (
        raw("retailers"),
        stores.assign(
            tract_geoid=spatial.holding_tracts(stores, shapes),
            county_distance_m=spatial.county_distances(points, shapes, MEASURED_M),
        ),
    )


@county_asset(
    [*(f"user_{kind}" for kind in _OWN_PLACES), "households"],
    [*TRACT_KINDS, *_OWN_PLACES, "address_ranges"],
)
def user_tables(county: CountyInputs) -> Rows:
    for kind in _OWN_PLACES:
        if (rows := county.rows(kind)) is not None:
            check_places(county, kind, rows)
            tracts = spatial.holding_tracts(rows, county.shapes())
            yield _filled(raw(f"user_{kind}"), rows.assign(tract_geoid=tracts))
    for version in county.files("orders"):
        parsed = county.read(version)
        parts = [parsed.rows.assign(is_placed=True), parsed.unplaced.assign(is_placed=False)]
        yield _filled(raw("households"), pd.concat(parts))


@county_asset(["address_matches"], [*PLACE_KINDS, "address_ranges"])
def address_tables(county: CountyInputs) -> Rows:
    for kind in PLACE_KINDS:
        for parsed in map(county.read, county.files(kind)):
            rows = pd.concat([parsed.rows, parsed.unplaced])
            if "doubt" in rows:
                rows = rows.assign(kind=kind, place_id=rows.iloc[:, 0])
                yield raw("address_matches"), rows[rows["typed_address"].notna()]


def _filled(table: Table, rows: pd.DataFrame) -> tuple[Table, pd.DataFrame]:
    """With nulls in the columns that the file lacks."""
    return table, rows.assign(**{name: None for name in table.columns if name not in rows})


@table_asset(
    writes=[raw("earlier_snapshots")], reads=[REQUEST], group="inputs", stage=_STAGE, always=True
)
def earlier_results(workspace: Workspace) -> Rows:
    if workspace.warehouse.exists():
        with open_published(workspace.warehouse) as published:
            rows = published.sql("select * from internal.snapshots").to_arrow_table()
        # An earlier release kept fewer columns.
        table = raw("earlier_snapshots")
        yield table, rows.to_pandas().reindex(columns=list(table.columns))
