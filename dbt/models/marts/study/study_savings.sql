{% set shown_or_averaged = [
    'walk_m', 'horizon_min', 'hub_windows', 'home_windows', 'vehicle_capacity',
    'depot_level', 'chain_level', 'order_share'
] %}

with variants as (
    select
        scenario,
        coalesce({{ grid_text(shown_or_averaged) }}, '') as variant
    from {{ ref('stg_scenarios') }}
)

select
    county_fips,
    variant,
    walk_m,
    horizon_min,
    hub_windows,
    home_windows,
    vehicle_capacity,
    {% for figure in [
        'home_min_per_order', 'hub_min_per_order', 'saving_over_hub', 'saved_share_of_home',
        'spatial_share_of_home', 'temporal_share_of_home'
    ] %}
        {{ exact_sum(figure) }} / count({{ figure }}) as {{ figure }},
    {% endfor %}
    count(saved_share_of_home)::integer as instances
from {{ ref('study_results') }}
inner join variants using (scenario)
group by county_fips, variant, walk_m, horizon_min, hub_windows, home_windows, vehicle_capacity
order by county_fips, variant, walk_m, horizon_min, hub_windows, home_windows, vehicle_capacity
