select
    county_fips,
    scenario,
    hub_choice,
    is_kept,
    hubs,
    accepted_orders,
    mean_walk_m,
    hub_usd,
    hub_usd / nullif(accepted_orders, 0) as hub_usd_per_order,
    solver_status,
    solver_gap
from {{ ref('stg_hub_choices') }}
order by county_fips, scenario, hub_choice
