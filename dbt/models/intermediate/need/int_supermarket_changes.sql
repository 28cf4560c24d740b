-- A baseline that did not record the supermarkets is compared with nothing.
with baselines as (
    select
        county_fips,
        data_version
    from {{ ref('snapshots') }}
    where fact = 'supermarket_list' and not is_current
),

-- Today's customers on today's streets, so that only the supermarkets differ.
walks as (
    select
        earlier.county_fips,
        earlier.customer_id,
        [earlier.store_id, today.store_id] as store_ids,
        coalesce(earlier.walk_m, 'infinity'::double) as before_m,
        coalesce(today.walk_m, 'infinity'::double) as after_m
    from {{ ref('stg_earlier_supermarket_walks') }} as earlier
    inner join baselines using (county_fips, data_version)
    left join {{ ref('stg_supermarket_walks') }} as today using (county_fips, customer_id)
),

nearest as (
    select distinct
        county_fips,
        unnest(store_ids) as store_id
    from walks
),

in_one_version as (
    select * from {{ ref('snapshots') }}
    where fact = 'supermarket'
    qualify count(*) over (partition by county_fips, store_id) = 1
),

changes as (
    select
        county_fips,
        if(stores.is_current, 'supermarket_opened', 'supermarket_closed') as change,
        store_id,
        stores.store_name,
        stores.address
    from in_one_version as stores
    left join nearest using (county_fips, store_id)
    where stores.figure <= {{ meters_per_mile() }} or nearest.store_id is not null

    union all by name

    select
        county_fips,
        scenario,
        if(
            walks.after_m < walks.before_m,
            'customers_gained_supermarket',
            'customers_lost_supermarket'
        ) as change,
        count(*)::double as figure_after
    from walks
    inner join {{ ref('int_scenario_orders') }} using (county_fips, customer_id)
    inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
    where
        scenarios.purpose = 'plan'
        and (walks.before_m <= scenarios.walk_m) != (walks.after_m <= scenarios.walk_m)
    group by all
)

select
    changes.*,
    baselines.data_version as previous_data_version
from changes
inner join baselines using (county_fips)
