"""Who can walk to a supermarket, and what a refresh says when that changes."""

import json
from types import SimpleNamespace

import pytest

from tests.publishers import Publishers
from tests.running import row, rows, run
from tests.towns import NO_PROGRAMS, degrees, section, write_csv, write_town

pytestmark = pytest.mark.xdist_group("need")

CLOSED, OPENED, DELISTED, RIVER = "01001", "01003", "01005", "01007"
BORDER, NEIGHBOR = "01009", "01011"
BULK = "01013"
WALK = "0.62 miles (12 minutes on foot)"
SHOP = {"Corner Shop": (500, 0)}
ALDI = SHOP | {"Aldi 1": (0, 0)}
CLUB = {"Costco 2": (900, 0)}
TOWN = {
    "orders": {"a": (400, 0), "b": (-800, 0), "c": (1400, 0), "d": (4500, 0)},
    "roads": [[(-5000, 0), (5000, 0)]],
}
BULK_ORDERS = {"a": (400, 0), "b": (450, 0), "c": (550, 0, 900), "d": (600, 0, 900)}
# The banks are 300 m apart, and the bridge is 1,200 m upstream.
BANKS = [[(-5000, y), (1200, y), (5000, y)] for y in (0, 300)] + [[(1200, 0), (1200, 300)]]
SCENARIO = section("scenarios", partners="all", effort=0.05)


@pytest.fixture(scope="module")
def publishers():
    with Publishers() as server:
        yield server


def write_border_town(folder, publishers):
    """Its roads are downloaded, and only its supermarket lies near the county line, at 8,000 m."""
    places = {"Shop": (5000, 0), "Aldi 1": (8100, 0)}, {"a": (5200, 0)}, {"Depot": (4000, 0)}
    text = write_town(folder, BORDER, *places, roads=[[(0, 0), (8000, 0)]])
    write_town(folder, NEIGHBOR, {}, roads=[[(8000, 0), (9000, 0)]])
    for fips in (BORDER, NEIGHBOR):
        publishers.put(f"roads/{fips}", folder / fips / "roads.geojson")
    layer = json.loads((path := folder / BORDER / "tracts.geojson").read_text())
    corners = [(8000, -900), (9000, -900), (9000, 900), (8000, 900), (8000, -900)]
    geometry = {"type": "Polygon", "coordinates": [[degrees(*at) for at in corners]]}
    properties = {"GEOID": f"{NEIGHBOR}020100"}
    layer["features"].append({"type": "Feature", "geometry": geometry, "properties": properties})
    path.write_text(json.dumps(layer))
    addresses = "".join(f'{name} = "{url}"\n' for name, url in publishers.addresses.items())
    return text.replace(f'roads = "{BORDER}/roads.geojson"\n', "") + f"[addresses]\n{addresses}"


@pytest.fixture(scope="module")
def towns(publishers, tmp_path_factory):
    folder = tmp_path_factory.mktemp("need")
    home, settings = folder / "home", folder / "settings.toml"
    across = SHOP | {"Kroger 1": (0, 300), "Lidl 2": (-4000, -400)}
    sections = {
        CLOSED: write_town(folder, CLOSED, ALDI | CLUB, **TOWN),
        OPENED: write_town(folder, OPENED, SHOP | CLUB, **TOWN),
        DELISTED: write_town(folder, DELISTED, ALDI | CLUB | {"Lidl 3": (4500, 0)}, **TOWN),
        RIVER: write_town(folder, RIVER, across, {"a": (0, 0), "b": (-3800, 0)}, roads=BANKS),
        BULK: write_town(folder, BULK, SHOP | CLUB, BULK_ORDERS),
        BORDER: write_border_town(folder, publishers),
    }
    sections[DELISTED] += "closed_supermarkets = [4]\n"
    settings.write_text("".join([NO_PROGRAMS, *sections.values(), SCENARIO]))
    first = run(home, settings).stdout
    walks_before = walks(home, CLOSED)

    sections[CLOSED] += "closed_supermarkets = [2]\n"
    write_csv(folder / "extra.csv", ["name", "lon", "lat"], [["Co-op", *degrees(4000, 0)]])
    sections[OPENED] += 'extra_supermarkets = "extra.csv"\n'
    write_town(folder, DELISTED, SHOP | {"Deli": (0, 0)} | CLUB, **TOWN)
    settings.write_text("".join([NO_PROGRAMS, *sections.values(), SCENARIO]))
    second = run(home, settings).stdout
    return SimpleNamespace(
        home=home, settings=settings, first=first, second=second, walks_before=walks_before
    )


def walks(home, fips):
    sql = "select customer_id, round(supermarket_walk_m) from customers where county_fips = ?"
    return dict(rows(home, sql, fips))


def changes(home, fips):
    sql = "select change, store_name, figure_after from changes where county_fips = ?"
    return set(rows(home, f"{sql} and change like '%supermarket%'", fips))


def test_the_summary_says_who_has_a_supermarket_and_how_they_were_picked(towns):
    assert towns.walks_before == {"a": 400, "b": 800, "c": 1400, "d": None}
    assert f"within {WALK}: 1 of the 2 served and 1 of the 2 left out." in towns.first
    assert towns.first.count("supermarkets were picked by name") == 1


def test_orders_too_large_for_a_van_are_not_said_to_be_too_far_to_walk(towns):
    assert f"2 of 4 customers (50.0%) are served, of 4 within {WALK} of a partner" in towns.first
    result = row(towns.home, "from scenario_results where county_fips = ?", BULK)
    assert (result["orders_in_reach"], result["orders_within_walk"]) == (2, 4)


def test_closing_the_only_supermarket_puts_its_neighbors_in_need(towns):
    assert set(walks(towns.home, CLOSED).values()) == {None}
    result = row(towns.home, "from scenario_results where county_fips = ?", CLOSED)
    assert (result["served_with_supermarket"], result["left_out_with_supermarket"]) == (0, 0)
    depots = "select depot_name from depots where county_fips = ?"
    assert rows(towns.home, depots, CLOSED) == [("Costco 2",)]


@pytest.mark.parametrize("fips", [CLOSED, DELISTED])
def test_a_closure_appears_in_changes_whoever_reports_it(towns, fips):
    assert changes(towns.home, fips) == {
        ("supermarket_closed", "Aldi 1", None),
        ("customers_lost_supermarket", None, 2),
    }


def test_a_towns_first_supermarket_appears_in_changes(towns):
    assert changes(towns.home, OPENED) == {
        ("supermarket_opened", "Co-op", None),
        ("customers_gained_supermarket", None, 1),
    }
    assert "Supermarkets opened: Co-op." in towns.second
    assert "in base: 1. Who lost theirs: 4." in towns.second


def test_a_supermarket_across_a_river_is_as_far_as_the_bridge_makes_it(towns):
    assert walks(towns.home, RIVER)["a"] == 2700
    result = row(towns.home, "from scenario_results where county_fips = ?", RIVER)
    assert (result["accepted_orders"], result["served_with_supermarket"]) == (1, 0)
    assert changes(towns.home, RIVER) == set()


def test_the_roads_are_downloaded_as_far_as_a_supermarket_in_the_next_county(towns, publishers):
    assert {request.name for request in publishers.requests} == {
        f"roads/{BORDER}",
        f"roads/{NEIGHBOR}",
    }
    assert walks(towns.home, BORDER) == {"a": 2900}


def test_a_supermarket_set_back_from_the_street_counts_with_a_notice(towns):
    assert walks(towns.home, RIVER)["b"] == 200 + 1.3 * 400
    assert "0.16 to 0.62 miles from a street in `roads`: 1, such as Lidl 2." in towns.second


def test_a_closed_id_may_leave_the_list_but_a_wrong_one_is_refused(towns):
    assert "closed_supermarkets names 4, which is no longer listed" in towns.second
    wrong = towns.settings.with_name("wrong.toml")
    wrong.write_text(towns.settings.read_text().replace("[2]", "[1, 2]"))
    refused = run(towns.home, wrong, status=2).stderr
    assert "closed_supermarkets names 1, but no supermarket" in refused
