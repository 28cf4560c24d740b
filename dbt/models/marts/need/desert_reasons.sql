with estimated as (
    select
        *,
        income.is_low_income and distances.is_low_access as is_desert
    from {{ ref('int_low_income') }} as income
    full join {{ ref('int_low_access') }} as distances using (county_fips, tract_geoid)
),

judged as (
    select * from {{ ref('int_atlas_deserts') }}
    union all by name
    select * from estimated
),

tracts as (
    select
        county_fips,
        tract_geoid
    from {{ ref('stg_tract_shapes') }}
)

select
    county_fips,
    tract_geoid,
    if(counties.deserts = 'current', 'foodhub estimate', 'USDA Atlas') as basis,
    coalesce(judged.is_desert, false) as is_desert,
    case
        when judged.is_desert then 'low_income_and_low_access'
        when coalesce(judged.block_population, figures.population) = 0 then 'no_residents'
        when not judged.is_low_income then 'not_low_income'
        when not judged.is_low_access then 'not_low_access'
        when counties.deserts = 'atlas'
            then if(judged.is_desert is null, 'not_in_atlas', 'not_flagged')
        when judged.is_low_access is null then 'access_unknown'
        else 'income_unknown'
    end as reason,
    judged.is_low_income,
    figures.poverty_rate,
    figures.median_family_income_usd,
    judged.income_limit_usd::double as income_limit_usd,
    judged.is_low_access,
    judged.is_urban,
    judged.limit_miles,
    round(judged.people_beyond)::integer as people_beyond,
    judged.share_beyond,
    judged.no_vehicle_beyond_half_mile,
    coalesce(figures.population, round(judged.block_population))::integer as population,
    figures.households_no_vehicle
from tracts
inner join {{ ref('stg_counties') }} as counties using (county_fips)
left join judged using (county_fips, tract_geoid)
left join {{ ref('int_tract_figures') }} as figures using (county_fips, tract_geoid)
order by county_fips, tract_geoid
