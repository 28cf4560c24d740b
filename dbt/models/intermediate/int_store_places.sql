-- All that roads and walks read, so that a store's new district or hours measures nothing again.
select
    county_fips,
    store_id,
    lon,
    lat,
    chain
from {{ ref('candidate_stores') }}
order by county_fips, store_id
