select * from {{ source('plans', 'program_customers') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
