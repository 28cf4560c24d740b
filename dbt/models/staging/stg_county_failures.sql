select * from {{ source('plans', 'county_failures') }}
