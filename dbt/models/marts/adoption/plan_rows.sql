{{ config(schema='internal') }}

-- A store that has closed is in no source, so its name comes from the adopted plan.
with kept_names as (
    select
        county_fips,
        kind,
        store_id,
        min(store_name) as store_name
    from {{ ref('stg_adopted_plans') }}
    group by all
)

select
    county_fips,
    program,
    kind,
    kept.van,
    customer_id,
    kept.way,
    kept.store_id,
    coalesce(stores.store_name, kept_names.store_name) as store_name,
    kept.brand,
    kept.day,
    case
        when kind = 'van' then stores.store_id is not null
        when kind = 'hub' then hubs.store_id is not null
        else coalesce(customers.status = 'served', false)
    end as is_planned
from {{ ref('stg_kept_rows') }} as kept
left join {{ ref('int_open_stores') }} as stores using (county_fips, kind, store_id)
left join kept_names using (county_fips, kind, store_id)
left join {{ ref('stg_program_hubs') }} as hubs using (county_fips, program, store_id)
left join {{ ref('stg_program_customers') }} as customers using (county_fips, program, customer_id)
order by all
