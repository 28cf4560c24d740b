select * from {{ source('plans', 'program_frontier') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
