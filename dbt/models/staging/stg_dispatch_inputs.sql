select * from {{ source('plans', 'dispatch_inputs') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
