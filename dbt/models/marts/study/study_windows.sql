-- The paper's Table 6 shows its largest case: instance 8, the longest walk, the largest vehicle.
-- A scenario with no instance has all the depots and chains.
select
    county_fips,
    scenario,
    variant,
    horizon_min,
    home_windows,
    hub_windows,
    walk_m,
    vehicle_capacity,
    accepted_orders,
    hubs,
    hub_visits,
    home_cost_min,
    hub_cost_min,
    spatial_saved_min,
    temporal_saved_min,
    saving_over_hub,
    saved_share_of_home
from {{ ref('study_results') }}
qualify
    rank() over (
        partition by county_fips, variant
        order by order_share desc, instance desc nulls first, walk_m desc, vehicle_capacity desc
    ) = 1
order by county_fips asc, variant asc, horizon_min asc, home_windows desc, hub_windows asc
