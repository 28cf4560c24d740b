select * from {{ source('plans', 'program_demand') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
