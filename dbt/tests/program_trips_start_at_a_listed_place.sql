{{ config(meta={'dagster': {'ref': {'name': 'program_trips'}}}) }}

select trips.*
from {{ ref('program_trips') }} as trips
anti join {{ ref('depots') }} using (county_fips, depot_id)
anti join {{ ref('supermarkets') }} as stores
    on trips.county_fips = stores.county_fips and trips.depot_id = stores.store_id
