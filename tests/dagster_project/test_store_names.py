"""The seeds' patterns, through the models that apply them, on more names than dbt's unit tests."""

import duckdb
import jinja2
import pandas as pd
import pytest

from dagster_project.package import DBT_DIR
from dagster_project.settings.store_kinds import excludable_kinds
from data_lake.readers.retailers import read_retailers


def built(models, **tables):
    """A database with the seeds, `tables`, and the `models` built from them in order."""
    db = duckdb.connect()
    for seed in (DBT_DIR / "seeds").glob("*.csv"):
        db.read_csv(seed, header=True).create(seed.stem)
    for name, frame in tables.items():
        db.from_df(frame).create(name)
    macros = [DBT_DIR / "macros" / f"{name}.sql" for name in ("plain_name", "matching_names")]
    for model in models:
        files = [*macros, *DBT_DIR.glob(f"models/**/{model}.sql")]
        template = jinja2.Template("".join(file.read_text("utf-8") for file in files))
        db.sql(template.render(ref=str, source=lambda _, name: name)).create(model)
    return db


def test_each_rule_gives_its_own_example_its_kind():
    rules = pd.read_csv(DBT_DIR / "seeds" / "excludable_kinds.csv")
    fields = {"store_name": "name", "store_type": "type", "brand": "brand"}
    stores = pd.DataFrame(
        {column: rules["example"].where(rules["field"] == f, "") for column, f in fields.items()}
    ).assign(county_fips="c", store_id=rules.index, is_extra_site=False)
    db = built(["int_excludable_stores"], candidate_stores=stores)
    found = db.sql("select store_id, kind from int_excludable_stores").fetchall()
    assert set(rules["kind"].items()) <= set(found)
    assert {kind for _, kind in found} == set(excludable_kinds()) >= {"liquor", "tobacco"}


def kinds_by_name(stores):
    """Each store's kind and brand, as they would be if its list had no types."""
    retailers = stores.assign(county_fips="c", tract_geoid="t", store_type=None)
    return built(
        ["stg_retailers", "int_store_kinds"], retailers=retailers.astype({"store_type": "str"})
    ).sql("select store_id, kind, brand from int_store_kinds")


KINDS = {
    "large_grocer": [
        *("Kroger 201", "Bottom Dollar Food 12", "FIESTA MART #7", "Fiesta Mart, LLC"),
        *("Acme Markets LLC 2649", "Verona Giant Eagle", "Corry Save-A-Lot", "Hall's IGA"),
        *("Save Mart Angels Camp 46", "PriceRite of Erie", "Haggen Food and Pharmacy 2"),
        *("Sprouts Farmers Market 9", "BJ's Membership Club 4", "Restaurant Depot", "Key Foods"),
        *("Hannaford Food & Drug 81", "Wegmans Food Markets Inc", "Piggly Wiggly Manchester"),
    ],
    "small": [
        *("Bottom Dollar Bait & Fish Market", "Fiesta Mart Video & Travel", "Fiesta Mart Shoes"),
        *("Bottom Dollar Bargains", "Food Depot Imports", "Von's Chicken", "Sprouts Daycare"),
        *("Smith's Food Mart", "Kroger Fuel 3", "Piggly Wiggly Express", "Wegman's Poultry"),
        *("Whole Foods Cooperative", "Super Center Mart", "Save Mart Liquor 2", "Subway Market"),
        *("Hannaford Orchard", "Albertson Feed & Seed", "Aldi Barber Shop", "Trader Joel's"),
        *("Food Lion Den BBQ", "Hy-Vee Drugstore 7", "Hy-Vee Fast & Fresh 5", "IGA Xpress"),
    ],
    "restaurant": ["Subway 123", "Sood Inc Jack in the Box 4", "Vallarta Supermarket 3 Restaurant"],
    "market": ["Coffee County Farmers Market"],
    "not_public": ["Sysco Los Angeles 45"],
}
BRANDS = {
    **{"Longs 9201": "Longs Drugs", "Family Dollar Store #5": "Family Dollar"},
    **{"High's 12": "High's", "Lynwood 76 Gas Station": "76", "Country Fair 40": "Country Fair"},
    "Kwickie/Flash Foods 12": "Flash Foods",
    **dict.fromkeys(["High's Quality Meats", "Thornton's Grocery", "Family Dollar Plus"]),
    **dict.fromkeys(["Get & Go Liquor", "Long's Market", "Country Fair Produce"]),
}


def named(names):
    return pd.DataFrame({"store_id": list(names), "store_name": list(names)})


def test_a_name_that_only_begins_like_a_grocers_is_a_small_store():
    expected = {name: kind for kind, names in KINDS.items() for name in names}
    assert {name: kind for name, kind, _ in kinds_by_name(named(expected)).fetchall()} == expected


def test_a_chains_namesake_is_not_of_the_chain():
    assert {name: brand for name, _, brand in kinds_by_name(named(BRANDS)).fetchall()} == BRANDS


@pytest.mark.parametrize("name", ["hub_v2_LosAngelesCA.csv", "DC_border_counties_2025.geojson"])
def test_names_alone_find_most_of_usdas_supermarkets_and_hardly_any_other(shared, name):
    stores = read_retailers(shared / "data/retailers" / name).rows
    kinds = kinds_by_name(stores).df().set_index("store_id")["kind"]
    is_found = stores["store_id"].map(kinds) == "large_grocer"
    is_supermarket = stores["store_type"].isin(["Supermarket", "Super Store"])
    assert is_supermarket[is_found].mean() > 0.99
    assert is_found[is_supermarket].mean() > 0.75


def test_few_real_stores_are_unwelcome_without_saying_liquor_or_tobacco(shared):
    stores = read_retailers(shared / "data/retailers/hub_v2_LosAngelesCA.csv").rows
    candidates = stores.assign(county_fips="c", brand="", is_extra_site=False)
    found = built(["int_excludable_stores"], candidate_stores=candidates).sql(
        "select store_id from int_excludable_stores where kind in ('liquor', 'tobacco')"
    )
    is_found = stores["store_id"].isin(found.df()["store_id"])
    says_so = stores["store_name"].str.contains(r"(?i)liquor|tobacco|smoke shop")
    assert is_found[says_so].all()
    assert says_so[is_found].mean() > 0.9
    assert not is_found[stores["store_type"].isin(["Supermarket", "Super Store"])].any()
