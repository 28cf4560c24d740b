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
group by county_fips, variant, walk_m, horizon_min, hub_windows, home_windows, vehicle_capacity
order by county_fips, variant, walk_m, horizon_min, hub_windows, home_windows, vehicle_capacity
