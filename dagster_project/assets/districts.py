"""Which of the user's districts each tract's people, each customer and each store belong to."""

from dagster_project.assets.source_files import files, read_counties
from dagster_project.assets.source_tables import county_asset
from dagster_project.assets.tables import Inputs, Rows, table_asset
from dagster_project.errors import InputError
from dagster_project.inputs.county import TRACT_KINDS, CountyInputs
from dagster_project.inputs.sources import Sources
from dagster_project.warehouse.working import raw
from data_lake.geography import districts, spatial


@county_asset(["district_tracts", "district_shapes"], [*TRACT_KINDS, "blocks", "districts"])
def district_table(county: CountyInputs) -> Rows:
    if (outlines := county.rows("districts")) is None:
        return
    shares = districts.tract_shares(outlines, county.shapes(), county.block_parts())
    if shares.empty and not county.settings.is_state:
        raise InputError(
            f"{county.origins('districts')}: no district lies in {county.name}. Check the file, "
            "and its coordinate reference system."
        )
    yield raw("district_tracts"), shares
    own = outlines[outlines["district"].isin(shares["district"])]
    yield raw("district_shapes"), districts.map_shapes(own)


@table_asset(
    writes=[raw("customer_districts")],
    reads=[*files("districts"), "int_customers"],
    group="plans",
    stage="Finding deserts, stores and customers",
)
def customer_districts(inputs: Inputs, sources: Sources) -> Rows:
    for county in read_counties(inputs, sources):
        if (outlines := county.rows("districts")) is not None:
            homes = inputs.read(
                "int_customers", "county_fips, customer_id, lon, lat", county_fips=county.fips
            )
            homes["district"] = spatial.holding_areas(homes, outlines, "district")
            yield raw("customer_districts"), homes


@county_asset(
    ["store_districts"], [*TRACT_KINDS, "districts", "retailers", "sites", "address_ranges"]
)
def store_districts(county: CountyInputs) -> Rows:
    if (outlines := county.rows("districts")) is None:
        return
    for stores in (county.retailer_list().rows, county.rows("sites")):
        if stores is not None:
            district = spatial.holding_areas(stores, outlines, "district")
            yield raw("store_districts"), stores.assign(district=district)[district.notna()]
