select * from {{ source('plans', 'program_hubs') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
