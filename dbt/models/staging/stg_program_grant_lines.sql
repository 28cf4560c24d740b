select * from {{ source('plans', 'program_grant_lines') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
