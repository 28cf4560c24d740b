select * from {{ source('plans', 'walk_pairs') }}
order by county_fips, customer_id, store_id
