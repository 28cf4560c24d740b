select * from {{ source('plans', 'program_replacements') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
