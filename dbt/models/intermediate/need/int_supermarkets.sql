select * from {{ ref('int_listed_supermarkets') }}
anti join {{ ref('stg_closed_supermarkets') }} using (county_fips, store_id)
