select * from {{ source('plans', 'program_sensitivity') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
