select * from {{ source('plans', 'program_grant') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
