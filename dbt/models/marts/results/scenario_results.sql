with depots as (
    select
        county_fips,
        scenario,
        count(*)::integer as depots
    from {{ ref('stg_scenario_depots') }}
    group by all
),

stores as (
    select
        county_fips,
        scenario,
        count(*)::integer as partner_stores
    from {{ ref('int_scenario_stores') }}
    group by all
),

out_of_reach as (
    select
        county_fips,
        scenario,
        customer_id
    from {{ ref('stg_orders') }}
    where not is_in_reach
),

-- Those for which the vans are the cause, and not the walk.
on_foot as (
    select
        county_fips,
        scenario,
        count(distinct customer_id)::integer as orders
    from out_of_reach
    inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
    inner join {{ ref('stg_walk_pairs') }} as pairs using (county_fips, customer_id)
    semi join {{ ref('int_scenario_stores') }} using (county_fips, scenario, store_id)
    where pairs.walk_m <= scenarios.walk_m
    group by all
),

plans as (
    select
        * exclude (hub_choice),
        hub_choice as kept_hub_choice,
        nullif(accepted_orders, 0) as divisor
    from {{ ref('int_plans') }}
)

select
    plans.county_fips,
    plans.scenario,
    case
        when plans.accepted_orders > 0 then 'ok'
        when
            plans.county_fips not in (select county_fips from {{ ref('food_desert_tracts') }})
            then 'no_deserts'
        when plans.customers = 0 then 'no_customers'
        when depots.depots is null then 'no_depot'
        when plans.orders_in_reach = 0 and on_foot.orders is null then 'no_store_in_reach'
        else 'no_order_served'
    end as status,
    plans.customers,
    plans.orders_in_reach,
    plans.orders_beyond_vans,
    plans.accepted_orders,
    plans.accepted_orders / nullif(plans.customers, 0) as service_level,
    plans.orders_in_reach / nullif(plans.customers, 0) as reach_share,
    plans.mean_walk_m,
    coalesce(depots.depots, 0) as depots,
    coalesce(stores.partner_stores, 0) as partner_stores,
    plans.hubs,
    plans.hub_visits,
    {% for mode in ['home', 'hub'] %}
        plans.{{ mode }}_routes,
        plans.{{ mode }}_drive_min,
        plans.{{ mode }}_wait_min,
        plans.{{ mode }}_service_min,
        plans.{{ mode }}_paid_min,
        plans.{{ mode }}_drive_miles,
        if(settings.objective = 'paid', plans.{{ mode }}_paid_min, plans.{{ mode }}_drive_min)
            as {{ mode }}_cost_min,
        {{ mode }}_cost_min / plans.divisor as {{ mode }}_min_per_order,
    {% endfor %}
    home_min_per_order - hub_min_per_order as saved_min_per_order,
    (home_cost_min - hub_cost_min) / nullif(home_cost_min, 0) as saved_share_of_home,
    (home_cost_min - hub_cost_min) / nullif(hub_cost_min, 0) as saving_over_hub,
    plans.home_route_usd as home_usd,
    plans.hub_route_usd,
    plans.hub_store_usd,
    plans.hub_route_usd + plans.hub_store_usd as hub_usd,
    {% for mode in ['home', 'hub'] %}
        {{ mode }}_usd / plans.divisor as {{ mode }}_usd_per_order,
        greatest({{ mode }}_usd - settings.target_fee_usd * plans.accepted_orders, 0)
            as {{ mode }}_subsidy_usd_per_day,
    {% endfor %}
    home_usd_per_order - hub_usd_per_order as saved_usd_per_order,
    {{ verdict(
        'reach_share', 'settings.min_reach_share', 'home_usd_per_order', 'hub_usd_per_order'
    ) }} as verdict,
    -- With too few in reach, no cost turns the verdict.
    {% for key in ['door_min', 'hub_order_min'] %}
        if(verdict != 'few_in_reach', plans.{{ key }}_at_turn, null) as {{ key }}_at_turn,
    {% endfor %}
    verdict != 'few_in_reach' and (
        {{ is_plausible('door_min', 'plans.door_min_at_turn') }}
        or {{ is_plausible('hub_order_min', 'plans.hub_order_min_at_turn') }}
    ) as is_verdict_uncertain,
    plans.kept_hub_choice,
    plans.solver_status as hub_solver_status,
    plans.solver_gap as hub_solver_gap,
    plans.hub_routes_gap,
    not counties.has_own_orders as has_simulated_customers,
    counties.distances,
    false as is_stale,
    settings.scenario as name,
    settings.scenario_order,
    settings.purpose,
    settings.replication_of,
    settings.seed,
    settings.replications,
    settings.order_share,
    settings.walk_m,
    settings.partners,
    settings.use_sites,
    settings.required_stores,
    settings.excluded_stores,
    settings.max_hubs,
    settings.hub_capacity,
    settings.hub_capacities,
    settings.hub_choice,
    settings.frontier,
    settings.vehicles_per_depot,
    settings.vehicle_capacity,
    settings.horizon_min,
    settings.home_windows,
    settings.hub_windows,
    settings.door_min,
    settings.hub_visit_min,
    settings.hub_order_min,
    settings.objective,
    settings.mixed_plan,
    settings.engine,
    settings.effort,
    settings.time_limit_s,
    settings.driver_usd_per_hour,
    settings.vehicle_usd_per_mile,
    settings.hub_fee_usd_per_order,
    settings.hub_usd_per_day,
    settings.target_fee_usd,
    settings.min_reach_share,
    settings.instance,
    settings.depot_level,
    settings.chain_level,
    -- generated: further settings
    settings.traffic,
    -- end generated
    limits.max_chains,
    if(settings.halve_depots, coalesce(depots.depots, 0), settings.max_depots) as max_depots,
    coalesce(need.served_with_supermarket, 0) as served_with_supermarket,
    coalesce(need.left_out_with_supermarket, 0) as left_out_with_supermarket,
    plans.orders_in_reach + coalesce(on_foot.orders, 0) as orders_within_walk
from plans
inner join {{ ref('stg_scenarios') }} as settings using (scenario)
inner join {{ ref('int_chain_limits') }} as limits using (county_fips, scenario)
inner join {{ ref('stg_counties') }} as counties using (county_fips)
left join depots using (county_fips, scenario)
left join stores using (county_fips, scenario)
left join on_foot using (county_fips, scenario)
left join {{ ref('int_scenario_need') }} as need using (county_fips, scenario)
order by plans.county_fips, settings.scenario_order
