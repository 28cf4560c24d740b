select * from {{ ref('stg_source_versions') }}
order by county_fips, kind, origin
