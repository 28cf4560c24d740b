"""The user's corrections to USDA's supermarkets."""

import pandas as pd

from dagster_project.assets.source_tables import county_asset
from dagster_project.assets.tables import Rows
from dagster_project.inputs.checks import check_places
from dagster_project.inputs.county import CountyInputs
from dagster_project.warehouse.working import raw


@county_asset(["closed_supermarkets", "extra_supermarkets"], ["tracts", "extra_supermarkets"])
def supermarket_corrections(county: CountyInputs) -> Rows:
    if closed := sorted(set(county.settings.closed_supermarkets)):
        yield raw("closed_supermarkets"), pd.DataFrame({"store_id": closed})
    if (extra := county.rows("extra_supermarkets")) is not None:
        check_places(county, "extra_supermarkets", extra)
        yield raw("extra_supermarkets"), extra
