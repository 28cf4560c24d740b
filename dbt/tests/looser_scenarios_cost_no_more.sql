-- A plan for a smaller van or narrower windows is also feasible with a larger van or wider ones,
-- so the looser scenario can cost more only through solver error. Hub plans are compared only at
-- equal van capacity, because capacity decides how a hub's orders are split into visits.
{{ config(severity='warn', meta={'dagster': {'ref': {'name': 'scenario_results'}}}) }}

with plans as (
    {% for mode in ['home', 'hub'] %}
        select
            results.county_fips,
            results.scenario,
            scenarios.family_key,
            results.accepted_orders,
            '{{ mode }}' as mode,
            results.vehicle_capacity,
            results.{{ mode }}_windows as windows,
            results.{{ mode }}_cost_min as cost_min
        from {{ ref('scenario_results') }} as results
        inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
        -- With a limited fleet, each scenario may serve other orders.
        where results.vehicles_per_depot is null and results.hub_choice = 'fewest'
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    looser.county_fips,
    looser.mode,
    looser.scenario,
    looser.cost_min,
    tighter.scenario as tighter_scenario,
    tighter.cost_min as tighter_cost_min
from plans as looser
inner join plans as tighter using (county_fips, family_key, accepted_orders, mode)
where
    tighter.windows % looser.windows = 0
    and tighter.vehicle_capacity <= looser.vehicle_capacity
    and (looser.mode = 'home' or tighter.vehicle_capacity = looser.vehicle_capacity)
    and looser.cost_min > 1.01 * tighter.cost_min
