select * from {{ source('plans', 'program_grocers') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
