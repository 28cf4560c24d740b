{% set modes = ['home', 'hub', 'fallback', 'home_for_all'] %}
{% set parts = ['drive_min', 'wait_min', 'service_min', 'paid_min', 'drive_miles', 'route_usd'] %}

with prices as (
    select
        scenario,
        hub_fee_usd_per_order,
        hub_usd_per_day
    from {{ ref('stg_scenarios') }}
),

orders as (
    select
        county_fips,
        scenario,
        hub_choice,
        count(*) as customers,
        count(*) filter (where is_in_reach) as orders_in_reach,
        count(*) filter (
            where not is_in_reach and status in ('beyond_horizon', 'cut_off', 'too_far_from_road')
        ) as orders_beyond_vans,
        count(*) filter (where status = 'accepted') as accepted_orders,
        {{ exact_sum('walk_m') }} / count(walk_m) as mean_walk_m
    from {{ ref('int_orders') }}
    group by all
),

hubs as (
    select
        county_fips,
        scenario,
        hub_choice,
        count(*) as hubs,
        sum(visits) as hub_visits
    from {{ ref('int_hubs') }}
    group by all
),

routes as (
    select
        county_fips,
        scenario,
        hub_choice,
        {% for mode in modes %}
            {% for part in parts %}
                {{ exact_sum(part, "mode = '" ~ mode ~ "'") }} as {{ mode }}_{{ part }},
            {% endfor %}
            count(*) filter (where mode = '{{ mode }}') as {{ mode }}_routes,
        {% endfor %}
        sum(orders) filter (where mode = 'fallback') as fallback_orders
    from {{ ref('int_routes') }}
    group by county_fips, scenario, hub_choice
)

select
    choices.*,
    coalesce(orders.customers, 0)::integer as customers,
    coalesce(orders.orders_in_reach, 0)::integer as orders_in_reach,
    coalesce(orders.orders_beyond_vans, 0)::integer as orders_beyond_vans,
    coalesce(orders.accepted_orders, 0)::integer as accepted_orders,
    coalesce(routes.fallback_orders, 0)::integer as fallback_orders,
    orders.mean_walk_m,
    coalesce(hubs.hubs, 0)::integer as hubs,
    coalesce(hubs.hub_visits, 0)::integer as hub_visits,
    {% for mode in modes %}
        {% for part in parts %}
            coalesce(routes.{{ mode }}_{{ part }}, 0) as {{ mode }}_{{ part }},
        {% endfor %}
        coalesce(routes.{{ mode }}_routes, 0)::integer as {{ mode }}_routes,
    {% endfor %}
    coalesce(orders.accepted_orders, 0) * prices.hub_fee_usd_per_order
    + coalesce(hubs.hubs, 0) * prices.hub_usd_per_day as hub_store_usd
from {{ ref('stg_hub_choices') }} as choices
inner join prices using (scenario)
left join orders using (county_fips, scenario, hub_choice)
left join hubs using (county_fips, scenario, hub_choice)
left join routes using (county_fips, scenario, hub_choice)
