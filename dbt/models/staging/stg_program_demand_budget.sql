select * from {{ source('plans', 'program_demand_budget') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
