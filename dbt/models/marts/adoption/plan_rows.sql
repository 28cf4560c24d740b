{{ config(schema='internal') }}

with kept as (
    select distinct
        county_fips,
        program,
        'van' as kind,
        trips.van,
        trips.depot_id as store_id,
        results.brand
    from {{ ref('stg_program_trips') }} as trips
    inner join {{ ref('stg_program_results') }} as results using (county_fips, program)
    where trips.mode = 'hub'

    union all by name

    select distinct
        county_fips,
        program,
        'hub' as kind,
        stop_id as store_id,
        day
    from {{ ref('stg_program_stops') }}
    where mode = 'hub'

    union all by name

    select
        county_fips,
        program,
        'household' as kind,
        customer_id,
        'hub' as way,
        store_id,
        day
    from {{ ref('stg_program_customers') }}
    where status = 'served'
)

select
    county_fips,
    kept.program,
    kind,
    kept.van,
    kept.customer_id,
    kept.way,
    store_id,
    stores.store_name,
    kept.brand,
    kept.day
from kept
left join {{ ref('int_open_stores') }} as stores using (county_fips, kind, store_id)
order by all
