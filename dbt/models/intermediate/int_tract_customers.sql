with deserts as (
    select
        deserts.county_fips,
        deserts.tract_geoid,
        deserts.households_no_vehicle as households,
        counties.customer_share,
        sum(deserts.households_no_vehicle) over (partition by deserts.county_fips)
            as county_households
    from {{ ref('food_desert_tracts') }} as deserts
    inner join {{ ref('stg_counties') }} as counties using (county_fips)
    where deserts.households_no_vehicle > 0 and not counties.has_own_orders
),

-- Apportion the county's customers by largest remainder. Decimals and integers keep rounding and
-- ties exact, which floats would not.
quotas as (
    select
        county_fips,
        tract_geoid,
        round(county_households * customer_share::decimal(9, 8))::bigint as county_customers,
        county_customers * households // county_households as whole,
        county_customers * households % county_households as remainder
    from deserts
),

ranked as (
    select
        *,
        county_customers - sum(whole) over (partition by county_fips) as left_over,
        row_number() over (partition by county_fips order by remainder desc, tract_geoid asc)
            as place
    from quotas
)

select
    county_fips,
    tract_geoid,
    (whole + if(place <= left_over, 1, 0))::integer as customers
from ranked
