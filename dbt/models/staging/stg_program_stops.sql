select * from {{ source('plans', 'program_stops') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
