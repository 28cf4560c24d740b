select * from {{ source('plans', 'program_paths') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
