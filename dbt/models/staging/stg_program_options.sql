select * from {{ source('plans', 'program_options') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
