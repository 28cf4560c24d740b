{% set modes = ['home', 'hub', 'fallback', 'home_for_all'] %}
{% set parts = ['drive_min', 'wait_min', 'service_min', 'paid_min', 'drive_miles', 'route_usd'] %}

with orders as (
    select
        county_fips,
        scenario,
        count(*) as customers,
        count(*) filter (where is_in_reach) as orders_in_reach,
        count(*) filter (
            where not is_in_reach and status in ('beyond_horizon', 'cut_off', 'too_far_from_road')
        ) as orders_beyond_vans
    from {{ ref('stg_orders') }}
    group by all
),

hubs as (
    select
        county_fips,
        scenario,
        sum(visits) as hub_visits
    from {{ ref('stg_open_hubs') }}
    group by all
),

routes as (
    select
        county_fips,
        scenario,
        {% for mode in modes %}
            {% for part in parts %}
                {{ exact_sum(part, "mode = '" ~ mode ~ "'") }} as {{ mode }}_{{ part }},
            {% endfor %}
            count(*) filter (where mode = '{{ mode }}') as {{ mode }}_routes,
        {% endfor %}
        sum(orders) filter (where mode = 'fallback') as fallback_orders
    from {{ ref('stg_routes') }}
    group by county_fips, scenario
)

select
    choices.county_fips,
    choices.scenario,
    choices.hub_choice,
    choices.solver_status,
    choices.solver_gap,
    coalesce(orders.customers, 0)::integer as customers,
    coalesce(orders.orders_in_reach, 0)::integer as orders_in_reach,
    coalesce(orders.orders_beyond_vans, 0)::integer as orders_beyond_vans,
    choices.accepted_orders,
    coalesce(routes.fallback_orders, 0)::integer as fallback_orders,
    choices.mean_walk_m,
    choices.hubs,
    coalesce(hubs.hub_visits, 0)::integer as hub_visits,
    {% for mode in modes %}
        {% for part in parts %}
            coalesce(routes.{{ mode }}_{{ part }}, 0) as {{ mode }}_{{ part }},
        {% endfor %}
        coalesce(routes.{{ mode }}_routes, 0)::integer as {{ mode }}_routes,
    {% endfor %}
    choices.hub_store_usd,
    choices.hub_routes_gap,
    choices.door_min_at_turn,
    choices.hub_order_min_at_turn
from {{ ref('stg_hub_choices') }} as choices
left join orders using (county_fips, scenario)
left join hubs using (county_fips, scenario)
left join routes using (county_fips, scenario)
where choices.is_kept
