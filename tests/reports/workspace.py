"""The inputs of the one workspace that every report test reads."""

import json

import pandas as pd

from dagster_project import api
from dagster_project.report import build_report
from dagster_project.report.tables import build_report_tables
from data_lake.demo import write_demo

DEMO, WITH_DESERT, FAR_FROM_STORES, NO_DESERTS = "99001", "24033", "24035", "24037"
WITH_ORDERS, SHOWS_ORDERS = "10001", "10003"
HTML = '<img src="/planted" onerror="window.planted=1">'
BASE, NO_HUBS, PILOT = "base", "nobody's walk", "pilot <b>&'; --"
WEEKLY, TOO_POOR, MIXED, BY_RETAILER = 'two "vans" \\ <b>', "too poor", "mixed", "by retailer"
FLOORED = "Ward 3 (Northeast)"
CLOSED_HUB, CLOSED_SUPERMARKET = "9900019", "9900004"
SCRATCH = "scratch"

BOTH_RUNS = f"""
[[counties]]
fips = "demo"
retailers = ["demo_stores.csv", "again.csv"]
customer_share = 0.1

[[scenarios]]
name = "{BASE}"
effort = 0.05
replications = 2

[[programs]]
name = '{WEEKLY}'
effort = 0.05
vans = 2
days = 2
shift_min = 100
max_hubs = 4
hub_capacity = 2
walk_m = 600
min_walk_saved_m = 100
min_hub_orders = 1
"""

FIRST_SETTINGS = f"{BOTH_RUNS}van_usd_per_year = 13000\n"

SETTINGS = f"""{BOTH_RUNS}
[[counties]]
fips = "24"
atlas = "atlas.csv"
tracts = "tracts.geojson"
retailers = "stores.csv"
roads = "straight-line"

[[counties]]
fips = "{WITH_ORDERS}"
atlas = "atlas.csv"
tracts = "tracts.geojson"
retailers = "stores.csv"
roads = "straight-line"
orders = "orders.csv"
sites = "library.csv"

[[counties]]
fips = "{SHOWS_ORDERS}"
atlas = "atlas.csv"
tracts = "tracts.geojson"
retailers = "untyped_stores.csv"
roads = "street.geojson"
orders = "shown.csv"
show_households = true

[[programs]]
name = "{TOO_POOR}"
effort = 0.05
budget_usd_per_year = 1000

[[programs]]
name = "{MIXED}"
title = '{HTML}'
applicant = "Alder Food Bank"
counties = ["demo", "{WITH_ORDERS}"]
effort = 0.05
ways = ["hub", "door"]
walk_m = 600
door_min = 20
min_walk_saved_m = 100
retailer_area = "everywhere"
indirect_share = 0.1
years = 2
costs = [
    {{ item = '{HTML}', usd = 8000 }},
    {{ item = "Helpers", usd = 500, in_kind = true }},
]

[[programs]]
name = "{BY_RETAILER}"
counties = ["demo"]
effort = 0.05
ways = ["retailer"]
retailer_area = "everywhere"
min_district_share = {{ "{FLOORED}" = 0.5 }}

[[scenarios]]
name = "{NO_HUBS}"
effort = 0.05
walk_m = 1

[[scenarios]]
name = "{PILOT}"
effort = 0.05
partners = "all"
max_hubs = 3
hub_capacity = 30
hub_choice = "cheapest"
mixed_plan = true

[study.base]
effort = 0.05
replications = 2

[[study.grid]]
instance = [4, 8]
home_windows = [1, 3]

[[study.grid]]
instance = [5, 8]
home_windows = [1, 3]
max_hubs = 2

[[study.grid]]
instance = 8
home_windows = 1
walk_m = 1
"""

PERSONAL = {"name": "Zelda Quimby", "phone": "555-0142"}


def run_twice(folder):
    """Stores close between the runs, so that the second has changes to show."""
    _write_counties(folder)
    stores = pd.read_csv(write_demo(folder / "demo")["retailers"], dtype=str)
    stores["Store_Name"] += f" O'Neil {HTML}"
    settings, home = folder / "settings.toml", folder / "home"
    stores.head(1).to_csv(folder / "again.csv", index=False)
    remaining = stores[~stores["Record_ID"].isin([CLOSED_HUB, CLOSED_SUPERMARKET])]
    for text, listed, study in [(FIRST_SETTINGS, stores, False), (SETTINGS, remaining, True)]:
        settings.write_text(text)
        listed.to_csv(folder / "demo_stores.csv", index=False)
        assert not api.run(settings, home=home, report=False, study=study, quiet=True).failures
    return home


def write_report(home):
    results = build_report_tables(home / "warehouse.duckdb", home / SCRATCH)
    assert [result.message for result in results if result.status != "success"] == []
    build_report(home / SCRATCH, home / "report", lambda _: None)


def _write_counties(folder):
    """Counties of one tract each. Maryland's have an apostrophe in their names."""
    west = {WITH_DESERT: -76.80, FAR_FROM_STORES: -76.70, NO_DESERTS: -76.60}
    west |= {WITH_ORDERS: -75.5, SHOWS_ORDERS: -75.3}
    flags = ["LILATracts_1And10", "LILATracts_halfAnd10", "LILATracts_1And20", "LILATracts_Vehicle"]
    pd.DataFrame(
        {"CensusTract": f"{fips}000100", "Pop2010": 3000 * n, "TractHUNV": 40 * n}
        | dict.fromkeys(flags, int(fips != NO_DESERTS))
        for n, fips in enumerate(west, start=1)
    ).to_csv(folder / "atlas.csv", index=False)

    def square(fips, x):
        top = 41 if fips == WITH_ORDERS else 38.81  # too long for a van to cross
        ring = [[x, 38.8], [x + 0.01, 38.8], [x + 0.01, top], [x, top], [x, 38.8]]
        geometry = {"type": "Polygon", "coordinates": [ring]}
        return {"type": "Feature", "properties": {"GEOID": f"{fips}000100"}, "geometry": geometry}

    features = [square(fips, x) for fips, x in west.items()]
    (folder / "tracts.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    pd.DataFrame(
        [(1, "Walmart 1", "Super Store", 38.809, -76.799)]
        + [(n, f"7-Eleven {n}", "Convenience Store", 38.8 + n / 600, -76.795) for n in (2, 3, 4)]
        + [(5, "Walmart 5", "Super Store", 38.809, -75.499)]
        + [(n, f"7-Eleven {n}", "Convenience Store", 38.8 + n / 900, -75.495) for n in (6, 7, 8)]
        + [(9, "Walmart 9", "Super Store", 38.809, -75.299)]
        + [
            (n, f"7-Eleven {n}", "Convenience Store", 38.8 + n / 2500, -75.295)
            for n in (10, 11, 12)
        ],
        columns=["Record_ID", "Store_Name", "Store_Type", "Latitude", "Longitude"],
    ).assign(Store_Street_Address=lambda rows: rows["Record_ID"].astype(str) + " Main St").to_csv(
        folder / "stores.csv", index=False
    )
    pd.read_csv(folder / "stores.csv").drop(columns="Store_Type").to_csv(
        folder / "untyped_stores.csv", index=False
    )
    (folder / "library.csv").write_text("name,lat,lon\nLibrary,38.8055,-75.4955\n")
    line = [[-75.295, 38.8], [-75.295, 38.809], [-75.299, 38.809]]
    geometry = {"type": "LineString", "coordinates": line}
    street = {"type": "Feature", "properties": {"MTFCC": "S1400"}, "geometry": geometry}
    (folder / "street.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": [street]})
    )
    # 25 of 101 are in reach: just under the verdict's 25%.
    pd.DataFrame(
        [(f"near {n}", 38.803 + n / 5000, -75.496, "9:00", "11:00") for n in range(25)]
        + [(f"far {n}", 40.9 + n / 5000, -75.496, "", "") for n in range(76)]
        + [("lost 1", 0, 0, "", "")],
        columns=["order_id", "lat", "lon", "delivery_start", "delivery_end"],
    ).assign(
        Meals=3,
        order_id=lambda rows: "household " + rows["order_id"],
        homebound=lambda rows: rows.index.map(lambda n: "yes" if n < 15 else "no"),
        **PERSONAL,
    ).to_csv(folder / "orders.csv", index=False)
    pd.DataFrame(
        [(f"neighbor {n}", 38.803 + n / 5000, -75.296) for n in range(12)]
        + [("neighbor with no street", 38.803, -75.27)],
        columns=["order_id", "lat", "lon"],
    ).to_csv(folder / "shown.csv", index=False)
