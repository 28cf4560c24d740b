select * from {{ source('plans', 'source_versions') }}
order by county_fips, kind, origin
