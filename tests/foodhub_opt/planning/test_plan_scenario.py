"""Planning from a few data frames, as in a notebook."""

import random
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest
from pandas.testing import assert_frame_equal

from foodhub_opt.delivery import plan_delivery
from foodhub_opt.execution import CachedSolver, Solver
from foodhub_opt.planning import County, Scenario, ScenarioError, plan_scenario, status
from foodhub_opt.planning.comparison import Comparison
from foodhub_opt.planning.hub_choice import HubOptions
from foodhub_opt.planning.plan import _best_plan
from foodhub_opt.planning.routed import NOTHING_ROUTED
from tests.running import CHECKOUT
from tests.towns import degrees

QUICK = {"effort": 0.05}


def places(points, **more):
    rows = [(name, *degrees(*at)) for name, at in points.items()]
    return pd.DataFrame(rows, columns=["id", "lon", "lat"]).assign(**more)


def random_county(seed):
    draw = random.Random(seed)

    def spread(prefix, count):
        return {
            f"{prefix}{n}": (draw.uniform(0, 2500), draw.uniform(0, 2500)) for n in range(count)
        }

    return County(
        places(spread("home", 25), totes=[draw.choice([1, 1, 2, 7]) for _ in range(25)]),
        places(spread("store", 5), capacity=[draw.choice([None, 3]) for _ in range(5)]),
        places(spread("depot", 2)),
    )


def test_the_example_in_the_manual_runs_without_dagster_sql_or_a_workspace(tmp_path):
    blocks = re.findall(r"```python\n(.*?)```", (CHECKOUT / "docs/python.md").read_text(), re.S)
    (example,) = [block for block in blocks if "plan_scenario(" in block and "solver" not in block]
    script = f"{example}\nimport sys; print('MODULES', *sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, cwd=tmp_path
    )
    assert done.returncode == 0, done.stderr
    printed, modules = done.stdout.split("MODULES")
    assert "no_store_in_reach" in printed
    assert not {"dagster", "dagster_project", "data_lake", "dbt", "duckdb"} & set(modules.split())
    assert list(tmp_path.iterdir()) == []


def test_one_order_costs_what_it_does_by_hand():
    county = County(places({"home": (7000, 0)}), places({"shop": (7000, 0)}), places({"d": (0, 0)}))
    prices = {"driver_usd_per_hour": 60, "vehicle_usd_per_mile": 1, "hub_usd_per_day": 7}
    times = {"door_min": 4, "hub_visit_min": 5, "hub_order_min": 1}
    plan = plan_scenario(county, Scenario(**prices, **times, hub_fee_usd_per_order=2))
    assert plan.routes["drive_m"].tolist() == pytest.approx([2 * 7000 * 1.3] * 2, rel=1e-4)
    van_usd = plan.routes["drive_s"][0] / 60 + plan.routes["drive_m"][0] / 1609.344
    (summary,) = plan.summary.to_dict("records")
    assert summary["home_usd"] == pytest.approx(van_usd + 4)
    assert summary["hub_usd"] == pytest.approx(van_usd + 5 + 1 + 2 + 7)


@pytest.mark.parametrize("seed", range(6))
def test_every_order_has_one_status_and_both_modes_carry_the_accepted(seed):
    county = random_county(seed)
    fleet = [None, 1][seed % 2]
    limits = {"vehicle_capacity": 5, "vehicles_per_depot": fleet, "max_hubs": 3}
    plan = plan_scenario(county, Scenario(hub_choice="cheapest", **limits, **QUICK))
    orders = plan.orders.set_index("customer_id")
    assert sorted(orders.index) == sorted(county.customers["id"])
    bulky = county.customers["id"][county.customers["totes"] > 5]
    assert set(orders["status"][bulky]) <= {"larger_than_vehicle"}

    accepted = orders[orders["status"] == "accepted"]
    assert len(accepted) == orders["store_id"].count() == orders["hub_route_id"].count() > 0
    home, hub = (plan.stops[plan.stops["mode"] == mode] for mode in ("home", "hub"))
    assert sorted(home["stop_id"]) == sorted(accepted.index)
    assert dict(hub.groupby("stop_id")["orders"].sum()) == dict(accepted["store_id"].value_counts())
    (kept,) = plan.summary[plan.summary["is_kept"]].to_dict("records")
    hub_routes_usd = plan.routes["route_usd"][plan.routes["mode"] == "hub"].sum()
    assert kept["hub_usd"] == pytest.approx(hub_routes_usd + plan.hubs["store_usd"].sum())
    assert kept["accepted_orders"] == plan.summary["accepted_orders"].max() == len(accepted)


@pytest.mark.parametrize("key", ["door_min", "hub_order_min"])
def test_at_the_turning_time_both_modes_cost_the_same(key):
    homes = places({f"home{n}": (3000, 10 * n) for n in range(8)})
    county = County(homes, places({"shop": (3000, 0)}), places({"depot": (0, 0)}))
    turn = plan_scenario(county, Scenario(**QUICK)).summary[f"{key}_at_turn"].item()
    (turned,) = plan_scenario(county, Scenario(**QUICK, **{key: turn})).summary.to_dict("records")
    assert turned["hub_usd"] == pytest.approx(
        turned["home_usd"], abs=0.05
    )  # times are whole seconds


def test_a_cache_and_workers_change_nothing_and_a_new_price_solves_nothing(tmp_path):
    county, scenario = random_county(0), Scenario(**QUICK)
    with ThreadPoolExecutor(2) as threads:
        solver = CachedSolver(tmp_path, threads)
        cached = plan_scenario(county, scenario, solver)
        computed = solver.computed
        dearer = plan_scenario(county, Scenario(driver_usd_per_hour=99, **QUICK), solver)
    for here, there in zip(plan_scenario(county, scenario), cached, strict=True):
        assert_frame_equal(here, there)
    assert solver.computed == computed > 0
    assert dearer.summary["home_usd"].item() > cached.summary["home_usd"].item()


def test_a_delivery_that_was_cut_in_parts_claims_no_bound(monkeypatch):
    class Counting(Solver):
        parts = 0

        def start(self, task, *arguments):
            self.parts += task is plan_delivery and arguments[-1].prove
            return super().start(task, *arguments)

    def gap(solver):
        return plan_scenario(random_county(0), Scenario(**QUICK), solver).summary["hub_routes_gap"]

    assert gap(Solver()).item() == 0
    monkeypatch.setattr("foodhub_opt.delivery.split.MAX_PART_STOPS", 2)
    assert gap(solver := Counting()).isna().item()
    assert solver.parts > 1


def test_a_mistake_is_named():
    home, depot = places({"home": (0, 0)}), places({"depot": (0, 0)})
    with pytest.raises(ValueError, match="stores has no column lat"):
        County(home, home.drop(columns="lat"), depot)
    with pytest.raises(
        ValueError, match="order_share"
    ):  # SQL's key, which nothing here would apply
        Scenario(order_share=0.5)
    with pytest.raises(ScenarioError, match="required store far"):
        plan_scenario(County(home, places({"far": (900_000, 0)}, required=True), depot), Scenario())


@pytest.mark.parametrize(
    ("orders", "usd", "kept"), [(10, 50, "cheapest"), (10, 60, "fewest"), (9, 40, "fewest")]
)
def test_the_cheaper_choice_of_hubs_is_kept_unless_it_serves_fewer(orders, usd, kept):
    def comparison(orders, usd):
        return Comparison({"accepted_orders": orders, "hub_usd": usd}, None, None, [NOTHING_ROUTED])

    compared = {"fewest": comparison(10, 60), "cheapest": comparison(orders, usd)}
    summary = _best_plan(compared, None, HubOptions({}, None, None)).summary
    assert summary["hub_choice"][summary["is_kept"]].tolist() == [kept]


def test_a_full_hub_that_lost_orders_to_a_short_fleet_lacks_a_van_and_not_room():
    orders = pd.DataFrame(
        [("dropped", "accepted", "emptied", 10), *((n, "hubs_full", None, None) for n in "ab")],
        columns=["customer_id", "status", "store_id", "walk_m"],
    )
    pairs = pd.DataFrame({"customer_id": ["a", "b"], "store_id": ["emptied", "full"]})
    decided = status.after_routes(orders, {"dropped": "no_vehicle"}, pairs)
    assert decided["status"].tolist() == ["no_vehicle", "no_vehicle", "hubs_full"]
    assert decided[["store_id", "walk_m"]].isna().all(axis=None)
