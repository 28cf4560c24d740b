select
    county_fips,
    store_id,
    store_name,
    'hub' as kind
from {{ ref('stg_retailers') }}

union distinct

select
    county_fips,
    store_id,
    store_name,
    'hub' as kind
from {{ ref('stg_user_sites') }}
where coalesce(closed_reason = 'its hours cannot be read', true)

union distinct

select
    county_fips,
    store_id,
    store_name,
    'van' as kind
from {{ ref('int_supermarkets') }}

union distinct

select
    county_fips,
    depot_id as store_id,
    depot_name as store_name,
    'van' as kind
from {{ ref('int_possible_depots') }}
