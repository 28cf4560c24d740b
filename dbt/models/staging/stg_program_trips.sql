select * from {{ source('plans', 'program_trips') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
