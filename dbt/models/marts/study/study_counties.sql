with sizes as (
    select
        county_fips,
        count(*)::integer as scenarios,
        max(depots) as depots,
        max(partner_stores) as partner_stores,
        max(customers) as customers,
        min(depots) < max(depots) as shows_depot_effect,
        min(partner_stores) < max(partner_stores) as shows_chain_effect
    from {{ ref('study_results') }}
    group by county_fips
),

land as (
    select
        county_fips,
        {{ exact_sum('land_sq_miles') }} as sq_miles
    from {{ ref('stg_tract_shapes') }}
    group by county_fips
)

select
    counties.county_fips,
    counties.county_name,
    counties.population / land.sq_miles as people_per_sq_mile,
    counties.tracts,
    counties.desert_tracts,
    sizes.scenarios,
    sizes.depots,
    sizes.partner_stores,
    sizes.customers,
    sizes.shows_depot_effect,
    sizes.shows_chain_effect
from {{ ref('counties') }} as counties
inner join sizes using (county_fips)
inner join land using (county_fips)
order by counties.county_fips
