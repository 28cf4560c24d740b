"""Run the paper's study on its three counties, and print the tables of docs/paper.md.

python -m benchmarks.paper FOLDER    # keeps a workspace for each study there, and resumes
"""

import sys
from pathlib import Path

import duckdb

from benchmarks.counties import measure, settings_text
from dagster_project.warehouse.published import literal
from foodhub_opt.assumptions import ASSUMPTIONS

_TABLE_6 = "".join(
    f"""
[[study.grid]]
instance = 8
walk_m = 1000
vehicle_capacity = 20
horizon_min = {horizon_min}
home_windows = {home_windows}
hub_windows = [1, 2]
"""
    for horizon_min, home_windows in [(240, [1, 2, 3, 6]), (480, [1, 2, 4, 6, 12])]
)
_PAID = 'objective = "paid"' + "".join(
    f"\n{key} = {ASSUMPTIONS[key].default}"
    for key in ("door_min", "hub_visit_min", "hub_order_min", "traffic")
)
_PAPERS_COUNTIES = ("hudson", "hillsborough", "henderson")
STUDIES = {
    **{county: (county, "") for county in _PAPERS_COUNTIES},
    "paid": ("hudson", f"[study.base]\n{_PAID}\n{_TABLE_6}"),
    "ortools": ("hudson", f'[study.base]\nengine = "ortools"\ntime_limit_s = 1200\n{_TABLE_6}'),
}


def _all(table: str) -> str:
    each = (f"select '{name}' as county, * from {name}.{table}" for name in _PAPERS_COUNTIES)
    return f"({' union all '.join(each)})"


QUERIES = {
    "Table 3": f"select * exclude (county_fips, county_name) from {_all('study_counties')}",
    "Table 4": f"""
        pivot {_all("study_instances")} on county
        using first(concat_ws(', ', depots, partner_stores, customers)) group by instance
        order by instance
    """,
    "Table 6: driving, paid time, and driving by OR-Tools": """
        select horizon_min, home_windows, hub_windows,
            d.home_cost_min, d.hub_cost_min, 100 * d.saving_over_hub as pct,
            p.home_cost_min, p.hub_cost_min, 100 * p.saving_over_hub as pct,
            o.home_cost_min, o.hub_cost_min, 100 * o.saving_over_hub as pct,
            d.accepted_orders, d.hubs, d.hub_visits
        from hudson.study_windows d
        join paid.study_windows p using (horizon_min, home_windows, hub_windows)
        join ortools.study_windows o using (horizon_min, home_windows, hub_windows)
        order by horizon_min, home_windows desc, hub_windows
    """,
    "Table 7: (home - hub) / hub, in %": f"""
        pivot (
            from {_all("study_savings")} where (walk_m, horizon_min, hub_windows) = (1000, 240, 1)
        )
        on county, vehicle_capacity using first(100 * saving_over_hub) group by home_windows
        order by home_windows
    """,
    "The share of home cost saved with six windows, in %": f"""
        select county, vehicle_capacity, 100 * saved_share_of_home as whole,
            100 * spatial_share_of_home as spatial, 100 * temporal_share_of_home as temporal
        from {_all("study_savings")}
        where (walk_m, horizon_min, hub_windows, home_windows) = (1000, 240, 1, 6) order by all
    """,
    "Effects": f"""
        select county, factor, level, 100 * service_level as served_pct, home_min_per_order,
            hub_min_per_order, 100 * saved_share_of_home as saved_pct
        from {_all("study_effects")}
        where factor in ('depot_level', 'chain_level', 'order_share', 'walk_m', 'vehicle_capacity')
    """,
    "Extremes": f"""
        select county, 100 * min(service_level) as least_served,
            100 * max(service_level) as most_served,
            100 * min(saving_over_hub) as least_pct, 100 * max(saving_over_hub) as most_pct,
            100 * avg((hub_routes_gap = 0)::int) as hub_plans_proven_pct,
            100 * avg(hub_routes_gap) as mean_gap_pct, 100 * max(hub_routes_gap) as worst_gap_pct
        from {_all("scenario_results")} where purpose = 'study' group by county order by county
    """,
}


def main() -> None:
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    db = duckdb.connect()
    measure("run", "--home", folder / "warm-up")
    for name, (county, study) in STUDIES.items():
        (folder / f"{name}.toml").write_text(settings_text(county) + study)
        home = folder / name
        run_s, cpu_s, gigabytes = measure("study", folder / f"{name}.toml", "--home", home)
        solves = len(list(home.glob("lake/solves/plan_delivery/*")))
        cost = f"{run_s:.0f} s, {cpu_s:.0f} CPU s, {gigabytes:.1f} GB"
        print(f"- {name}: {solves} routing solves, {cost}", flush=True)
        db.execute(f"attach {literal(home / 'warehouse.duckdb')} as {name} (read_only)")
    for title, sql in QUERIES.items():
        answer = db.execute(sql)
        header = [column[0] for column in answer.description]
        print(f"\n### {title}\n")
        for row in [header, ["---"] * len(header), *answer.fetchall()]:
            print(
                "|", " | ".join(f"{v:,.2f}" if isinstance(v, float) else str(v) for v in row), "|"
            )


if __name__ == "__main__":
    main()
