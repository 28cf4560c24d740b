select * from {{ source('plans', 'program_settings') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
