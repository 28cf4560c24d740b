with earlier as (
    select * from {{ ref('stg_earlier_programs') }}
    where status != 'failed'
),

compared as (
    select
        county_fips,
        program,
        earlier.planned_on as compared_with,
        earlier.customers_served as served_before,
        latest.customers_served as served_after,
        earlier.usd_per_year as usd_before,
        latest.usd_per_year as usd_after
    from {{ ref('program_inputs') }} as latest
    left join earlier using (county_fips, program)
    where latest.status != 'failed' and (earlier.status is not null or adopted_checksum is not null)
),

both_plans as (
    select
        *,
        false as is_now
    from {{ ref('int_baseline_plans') }}

    union all by name

    select
        *,
        true as is_now
    from {{ ref('plan_rows') }}
    where is_planned
),

-- A hub's figure is its households, and a grocer's its vans.
stores as (
    select
        county_fips,
        program,
        if(kind = 'van', 'van', 'hub') as store_kind,
        store_id,
        arg_max(store_name, is_now) as store_name,
        bool_or(not is_now) as was_there,
        bool_or(is_now) as is_there,
        count(*) filter (kind != 'hub' and not is_now) as figure_before,
        count(*) filter (kind != 'hub' and is_now) as figure_after
    from both_plans
    where store_id is not null
    group by all
),

lost_hubs as (
    select
        county_fips,
        program,
        store_id as closed_store_id
    from stores
    where store_kind = 'hub' and not is_there
),

places as (
    select
        county_fips,
        program,
        count(distinct row(way, store_id, day)) > 1 as has_moved
    from both_plans
    where kind = 'household'
    group by county_fips, program, customer_id
),

differences as (
    select
        stores.* exclude (store_kind, was_there, is_there),
        case
            when stores.is_there then if(store_kind = 'hub', 'hub_added', 'grocer_changed')
            when listed.store_id is null then if(store_kind = 'hub', 'hub_closed', 'grocer_closed')
            when store_kind = 'hub' then 'hub_dropped'
        end as change
    from stores
    left join {{ ref('int_open_stores') }} as listed
        on
            stores.county_fips = listed.county_fips
            and stores.store_id = listed.store_id
            and stores.store_kind = listed.kind
    where stores.was_there != stores.is_there

    union all by name

    select
        county_fips,
        program,
        'replacement' as change,
        offers.store_id,
        candidates.store_name,
        offers.customers as figure_after,
        offers.closed_store_id as replaces_store_id
    from {{ ref('stg_program_replacements') }} as offers
    inner join {{ ref('candidate_stores') }} as candidates using (county_fips, store_id)
    inner join lost_hubs using (county_fips, program, closed_store_id)

    union all by name

    select
        county_fips,
        program,
        'customers_moved' as change,
        count(*) as figure_after
    from places
    where has_moved
    group by all

    union all by name

    select
        county_fips,
        program,
        'customers_served' as change,
        served_before as figure_before,
        served_after as figure_after
    from compared
    where served_before != served_after

    union all by name

    select
        county_fips,
        program,
        'usd_per_year' as change,
        usd_before as figure_before,
        usd_after as figure_after
    from compared
    where round(usd_before) != round(usd_after)
)

select
    county_fips,
    program,
    differences.change,
    differences.store_id,
    differences.store_name,
    differences.figure_before,
    differences.figure_after,
    compared.compared_with,
    differences.replaces_store_id
from differences
inner join compared using (county_fips, program)
where differences.change is not null
order by all
