with scenarios as (
    select
        limits.*,
        settings.* exclude (scenario, max_chains)
    from {{ ref('int_chain_limits') }} as limits
    inner join {{ ref('stg_scenarios') }} as settings using (scenario)
),

partner_chains as (
    select
        scenarios.county_fips,
        scenarios.scenario,
        chains.chain
    from scenarios
    inner join {{ ref('int_chains') }} as chains using (county_fips)
    where
        scenarios.partner_brands is null
        or list_contains(scenarios.partner_brands, chains.chain)
    qualify
        scenarios.max_chains is null
        or row_number() over (
            partition by scenarios.county_fips, scenarios.scenario
            order by chains.stores_in_county desc, chains.chain asc
        ) <= scenarios.max_chains
),

offered as (
    select
        scenarios.*,
        stores.store_id,
        coalesce(rules.is_required, false) as is_required,
        coalesce(rules.hub_capacity, sites.hub_capacity, scenarios.hub_capacity) as room_orders,
        {{ draw('hub window', 'scenarios.seed', 'stores.store_id') }} as u
    from scenarios
    inner join {{ ref('candidate_stores') }} as stores using (county_fips)
    left join partner_chains using (county_fips, scenario, chain)
    left join {{ ref('stg_store_rules') }} as rules using (scenario, store_id)
    left join {{ ref('stg_user_sites') }} as sites using (county_fips, store_id)
    where
        case
            when rules.is_excluded then false
            when rules.is_required then true
            when stores.is_extra_site then scenarios.use_sites
            when stores.chain is not null then partner_chains.chain is not null
            -- A brand that the user names counts even where it is too small to be a chain.
            else scenarios.partners = 'all' or list_contains(scenarios.partner_brands, stores.brand)
        end
)

select
    county_fips,
    scenario,
    store_id,
    is_required,
    room_orders as hub_capacity,
    {{ window_edge_s('u', 'hub_windows', 'horizon_min', 0) }} as window_start_s,
    {{ window_edge_s('u', 'hub_windows', 'horizon_min', 1) }} as window_end_s
from offered
order by county_fips, scenario, store_id
