select * from {{ source('plans', 'program_results') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
