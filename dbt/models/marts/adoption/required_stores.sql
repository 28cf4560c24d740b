{{ config(schema='internal') }}

select
    county_fips,
    store_id,
    store_name,
    is_candidate
from {{ ref('int_required_stores') }}
order by store_id
