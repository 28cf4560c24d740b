select * from {{ source('plans', 'streets') }}
order by county_fips, is_major
