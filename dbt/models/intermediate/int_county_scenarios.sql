with chain_counts as (
    select
        county_fips,
        count(*) as chains
    from {{ ref('int_chains') }}
    group by county_fips
)

select
    counties.county_fips,
    scenarios.* exclude (max_chains, halve_chains),
    if(
        scenarios.halve_chains,
        ceil(least(coalesce(chain_counts.chains, 0), scenarios.max_chains) / 2)::integer,
        scenarios.max_chains
    ) as max_chains
from {{ ref('stg_counties') }} as counties
cross join {{ ref('stg_scenarios') }} as scenarios
left join chain_counts using (county_fips)
