select * from {{ source('plans', 'program_warnings') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
