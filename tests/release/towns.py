"""The made-up towns that each release stored, and the settings that it ran them with."""

from pathlib import Path

import numpy as np

from tests.towns import degrees, section, write_areas, write_csv, write_town

# A workspace records where its sources are, so it is made in the same place on every machine.
MADE_IN = Path("/tmp/foodhub-release")

STREETS, SIMULATED, LARGE = "01001", "01003", "01005"
# Stated, so that a change of defaults does not change the figures.
PRICES = {
    "driver_usd_per_hour": 25,
    "vehicle_usd_per_mile": 0.7,
    "hub_fee_usd_per_order": 0.5,
    "hub_usd_per_day": 5,
    "target_fee_usd": 1,
}
ASSUMED = PRICES | {"door_min": 3, "hub_visit_min": 5, "hub_order_min": 0.25, "effort": 0.05}
PROGRAM_ASSUMED = {
    "serve": "no_supermarket",
    "weekly_order_share": 0.33,
    "min_hub_orders": 3,
    "max_trip_min": 240,
    "effort": 0.3,
}
PROGRAMS = {
    "one van": {"walk_m": 2500},
    "short week": {"walk_m": 2500, "days": 1, "shift_min": 150, "hub_capacity": 12},
    "budget": {"walk_m": 2500, "budget_usd_per_year": 47_000, "required_stores": ["2"]},
    "no money": {"budget_usd_per_year": 1000},
}
STUDY = """
[speeds_kmh]
S1400 = 35
straight-line = 35
end-leg = 15

[study.grid]
instance = [8]
home_windows = [1, 2]

[study.base]
effort = 0.05
""" + "".join(f"{key} = {value}\n" for key, value in PRICES.items())


def write_scenario_towns(more_stores):
    stores = {"CVS 1": (500, 30), "CVS 2": (-2100, 40), "CVS 3": (20, 3300), "Deli": (3700, 25)}
    orders = {
        "a": (620, 20),
        "b": (950, -35, 2),
        "c": (-2400, 15, 1, "09:00", "10:30"),
        "d": (-25, 3050),
        "e": (3950, -10),
        "far": (30, -4600),
    }
    roads = [[(-5000, 0), (0, 0), (5000, 0)], [(0, -5000), (0, 0), (0, 5000)]]
    depots = {"Depot": (-300, 10)}
    streets = write_town(MADE_IN, STREETS, stores | more_stores, orders, depots, roads)
    with (MADE_IN / STREETS / "orders.csv").open("a") as file:
        file.write("nowhere,,,,,\n")
    write_csv(
        MADE_IN / STREETS / "sites.csv",
        ["name", "longitude", "latitude", "capacity"],
        [["Library", *degrees(15, -2000), 30]],
    )
    text = [
        streets + f'sites = "{STREETS}/sites.csv"\n',
        write_town(MADE_IN, SIMULATED, stores, depots=depots, households=20),
        write_town(MADE_IN, LARGE, stores | more_stores, depots=depots, households=120),
        section("scenarios", name="base", mixed_plan=True, hub_choice="cheapest", **ASSUMED),
        section("scenarios", name="far", walk_m=9000, replications=2, **ASSUMED),
        STUDY,
    ]
    (MADE_IN / "settings.toml").write_text("".join(text))


def write_program_towns(more_stores):
    """A roster on streets, a simulated town with two grocers, and a crowd beside one store."""
    stores = {"CVS 1": (500, 30), "CVS 2": (-2100, 40), "CVS 3": (20, 3300), "Deli": (3700, 25)}
    stores |= {"Aldi 1": (-4800, 20), "Kroger 1": (15, -4900)}
    rng = np.random.default_rng(0)
    roster = {
        f"h{n}": (x, 150) if n % 3 else (150, x)
        for n, x in enumerate(rng.uniform(-4900, 4900, 150))
    }
    roads = [[(-5000, 0), (0, 0), (5000, 0)], [(0, -5000), (0, 0), (0, 5000)]]
    streets = write_town(MADE_IN, STREETS, stores | more_stores, roster, roads=roads)
    with (MADE_IN / STREETS / "orders.csv").open("a") as file:
        file.write("nowhere,,,,,\n")
    write_csv(
        MADE_IN / STREETS / "sites.csv",
        ["name", "longitude", "latitude", "capacity"],
        [["Library", *degrees(15, -2000), 30]],
    )
    wards = {"West": (-8000, -8000, 0, 8000), "East": (0, -8000, 8000, 8000)}
    write_areas(MADE_IN / "wards.geojson", [(box, {"name": name}) for name, box in wards.items()])
    crowd = {f"c{n}": (500 + n, 50) for n in range(40)}
    text = [
        streets + f'sites = "{STREETS}/sites.csv"\n',
        write_town(MADE_IN, SIMULATED, stores, households=1500) + 'districts = "wards.geojson"\n',
        write_town(MADE_IN, LARGE, stores | more_stores, crowd, {"Depot": (-300, 10)}),
        section("scenarios", name="base", walk_m=600, mixed_plan=False, **ASSUMED),
        *(
            section("programs", name=name, **keys, **PROGRAM_ASSUMED)
            for name, keys in PROGRAMS.items()
        ),
    ]
    (MADE_IN / "settings.toml").write_text("".join(text))
