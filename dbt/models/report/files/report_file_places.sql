with stores as (
    select
        view_name,
        list({
            'store_id': store_id, 'name': store_name, 'address': address, 'chain': chain,
            'is_extra_site': is_extra_site, 'at': [lat, lon]
        } order by store_id) as stores
    from {{ ref('report_views') }}
    inner join {{ ref('candidate_stores') }} using (county_fips)
    group by all
),

-- `depots` holds those of every scenario, best first. A plan uses the first few.
bases as (
    select
        view_name,
        depot_id,
        depot_name,
        null::varchar as address,
        lat,
        lon
    from {{ ref('report_table_plans') }} as plans
    inner join {{ ref('depots') }} using (county_fips)
    where depot_rank <= plans.depots

    union all by name

    select distinct
        programs.view_name,
        trips.depot_id,
        coalesce(own.depot_name, shops.store_name, trips.depot_id) as depot_name,
        shops.address,
        coalesce(own.lat, shops.lat) as lat,
        coalesce(own.lon, shops.lon) as lon
    from {{ ref('report_programs') }} as programs
    inner join {{ ref('program_trips') }} as trips using (county_fips, program)
    left join {{ ref('depots') }} as own using (county_fips, depot_id)
    left join {{ ref('supermarkets') }} as shops
        on trips.county_fips = shops.county_fips and trips.depot_id = shops.store_id
    where trips.mode = programs.mode
),

depots as (
    select
        view_name,
        list({
            'depot_id': depot_id, 'name': depot_name, 'address': address, 'at': [lat, lon]
        } order by depot_id) as depots
    from bases
    group by all
),

open_hubs as (
    select
        plans.view_name,
        hubs.*,
        hubs.orders as customers,
        'customer' as noun
    from {{ ref('report_table_plans') }} as plans
    inner join {{ ref('hubs') }} as hubs using (county_fips, scenario)

    union all by name

    select
        programs.view_name,
        hubs.* replace (hubs.customers * programs.households_each as customers),
        'household' as noun
    from {{ ref('report_programs') }} as programs
    inner join {{ ref('program_hubs') }} as hubs using (county_fips, program)
),

hubs as (
    select
        view_name,
        list({
            'store_id': store_id, 'name': store_name, 'at': [lat, lon], 'customers': customers,
            'noun': noun, 'hours': hours, 'address': nullif(concat_ws(', ', address, city), '')
        } order by customers desc, store_id asc) as hubs
    from open_hubs
    group by all
),

by_tract as (
    select
        view_name,
        tract_geoid,
        count(*) as eligible,
        count(*) filter (where is_served) as served
    from {{ ref('report_outcomes') }}
    where is_eligible
    group by all
),

tracts as (
    select
        view_name,
        list({
            'tract_geoid': tract_geoid, 'eligible': eligible * households_each,
            'served': served * households_each
        } order by tract_geoid) as tracts
    from by_tract
    inner join {{ ref('report_views') }} using (view_name)
    group by all
)

select
    view_name as name,
    json_object(
        'stores', coalesce(stores.stores, []),
        'depots', coalesce(depots.depots, []),
        'hubs', coalesce(hubs.hubs, []),
        'tracts', coalesce(tracts.tracts, [])
    ) as content
from {{ ref('report_views') }}
left join stores using (view_name)
left join depots using (view_name)
left join hubs using (view_name)
left join tracts using (view_name)
