with chain_counts as (
    select
        chains.county_fips,
        scenarios.scenario,
        count(*) as chains
    from {{ ref('int_chains') }} as chains
    inner join {{ ref('stg_scenarios') }} as scenarios
        on scenarios.partner_brands is null or list_contains(scenarios.partner_brands, chains.chain)
    group by all
)

select
    counties.county_fips,
    scenarios.scenario,
    if(
        scenarios.halve_chains,
        ceil(least(coalesce(chain_counts.chains, 0), scenarios.max_chains) / 2)::integer,
        scenarios.max_chains
    ) as max_chains
from {{ ref('stg_counties') }} as counties
cross join {{ ref('stg_scenarios') }} as scenarios
left join chain_counts using (county_fips, scenario)
