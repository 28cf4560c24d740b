-- Beside our own estimate, an Atlas only lends its flags to `food_desert_tracts`.
with estimating as (
    select county_fips from {{ ref('stg_counties') }}
    where deserts = 'current'
)

select * from {{ ref('stg_atlas_tracts') }}
anti join estimating using (county_fips)
