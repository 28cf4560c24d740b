{% set shown_or_averaged = [
    'walk_m', 'horizon_min', 'hub_windows', 'home_windows', 'vehicle_capacity',
    'depot_level', 'chain_level', 'order_share'
] %}

-- A hash of which orders are served, and at which hubs. With a limited fleet, two scenarios can
-- serve the same number of orders but different ones, and then cannot be compared.
with served as (
    select
        county_fips,
        scenario,
        bit_xor(hash(customer_id, store_id)) as served_key
    from {{ ref('assignments') }}
    where status = 'accepted'
    group by all
),

study as (
    select
        results.*,
        scenarios.family_key,
        coalesce(served.served_key, 0) as served_key,
        coalesce({{ grid_text(shown_or_averaged) }}, '') as variant
    from {{ ref('scenario_results') }} as results
    inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
    left join served using (county_fips, scenario)
    where results.purpose = 'study'
),

own_windows as (
    select distinct county_fips
    from {{ ref('customers') }}
    where coalesce(window_start_min, window_end_min) is not null
),

-- With one window for homes and one for hubs, the whole saving is spatial. Orders with their own
-- windows keep them in every scenario, so a county with such orders has no one-window baseline.
one_window as (
    select
        county_fips,
        family_key,
        vehicle_capacity,
        served_key,
        min(home_cost_min) as home_cost_min,
        min(hub_cost_min) as hub_cost_min
    from study
    anti join own_windows using (county_fips)
    where home_windows = 1 and hub_windows = 1
    group by all
)

select
    study.county_fips,
    study.scenario,
    study.variant,
    study.instance,
    study.depot_level,
    study.chain_level,
    study.order_share,
    study.walk_m,
    study.vehicle_capacity,
    study.horizon_min,
    study.home_windows,
    study.hub_windows,
    study.objective,
    study.depots,
    study.partner_stores,
    study.customers,
    study.accepted_orders,
    study.service_level,
    study.hubs,
    study.hub_visits,
    study.home_cost_min,
    study.hub_cost_min,
    study.home_min_per_order,
    study.hub_min_per_order,
    study.home_cost_min - study.hub_cost_min as saved_min,
    one_window.home_cost_min - one_window.hub_cost_min as spatial_saved_min,
    (study.home_cost_min - one_window.home_cost_min)
    - (study.hub_cost_min - one_window.hub_cost_min) as temporal_saved_min,
    study.saving_over_hub,
    spatial_saved_min / nullif(study.hub_cost_min, 0) as spatial_saving_over_hub,
    temporal_saved_min / nullif(study.hub_cost_min, 0) as temporal_saving_over_hub,
    study.saved_share_of_home,
    spatial_saved_min / nullif(study.home_cost_min, 0) as spatial_share_of_home,
    temporal_saved_min / nullif(study.home_cost_min, 0) as temporal_share_of_home
from study
left join one_window using (county_fips, family_key, vehicle_capacity, served_key)
order by study.county_fips, study.scenario_order
