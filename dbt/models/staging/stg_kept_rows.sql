select * from {{ source('plans', 'kept_rows') }}
anti join {{ ref('stg_county_failures') }} using (county_fips)
