-- Either test is enough. One that has no estimate leaves the answer null, unless the other is met.
select
    county_fips,
    acs.tract_geoid,
    greatest(
        counties.state_median_income_usd,
        coalesce(counties.metro_median_income_usd, counties.given_median_income_usd)
    ) * 0.8 as income_limit_usd,
    acs.poverty_rate >= 0.2 or acs.median_family_income_usd <= income_limit_usd as is_low_income
from {{ ref('stg_acs_tracts') }} as acs
inner join {{ ref('stg_counties') }} as counties using (county_fips)
where counties.deserts = 'current'
