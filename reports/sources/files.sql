-- Each row of a view in `files` is written as VIEW/NAME.json, for a page to fetch when it needs it.

-- The selectors and each page's first figures, which need not wait for the SQL engine to start.
create view files.plans as
select 'all' as name, to_json(list(plans order by plan_id)) as content from tables.plans as plans;

create view files.counties as
select
    county_fips[:2] as name,
    to_json(list({'county_fips': county_fips, 'shape': geojson::json} order by county_fips)) as content
from warehouse.maps.county_shapes
group by all;

-- The major streets and the rest apart, since small maps draw only the first.
create view files.streets as
select
    county_fips || if(is_major, '-major', '-minor') as name,
    coalesce(geojson, 'null') as content
from warehouse.counties
cross join (values (true), (false)) as classes (is_major)
left join warehouse.maps.streets using (county_fips, is_major);

create view files.tracts as
select
    county_fips as name,
    to_json(coalesce(shapes, [])) as content
from warehouse.counties
left join (
    select
        county_fips,
        list({'tract_geoid': tract_geoid, 'is_desert': is_desert, 'shape': geojson::json} order by tract_geoid) as shapes
    from warehouse.maps.tract_shapes
    group by all
) using (county_fips);

create view files.places as
with stores as (
    select
        county_fips,
        list({
            'store_id': store_id, 'name': store_name, 'address': address, 'chain': chain,
            'is_extra_site': is_extra_site, 'at': [lat, lon]
        } order by store_id) as stores
    from warehouse.candidate_stores
    group by all
),

-- The table lists the depots of every scenario, best first.
depots as (
    select
        plan_id,
        list({'name': depot_name, 'at': [lat, lon]} order by depot_rank)[:any_value(plans.depots)] as depots
    from tables.plans as plans
    inner join warehouse.depots as depots using (county_fips)
    group by all
),

customers as (
    select
        plan_id,
        list({
            'at': [round(lat, 5), round(lon, 5)], 'store_id': store_id, 'walk_m': round(walk_m),
            'reason': if(status = 'accepted', null, coalesce(reason, status))
        } order by customer_id) as customers
    from plan_ids
    inner join warehouse.assignments using (county_fips, scenario)
    inner join warehouse.customers using (county_fips, customer_id)
    left join reasons using (status)
    group by all
)

select
    plan_id as name,
    json_object(
        'stores', coalesce(stores.stores, []),
        'depots', coalesce(depots.depots, []),
        'customers', coalesce(customers.customers, [])
    ) as content
from plan_ids
left join stores using (county_fips)
left join depots using (plan_id)
left join customers using (plan_id);

create view files.routes as
with stops as (
    select
        plan_id,
        route_id,
        list({
            'name': coalesce(stores.store_name, stop_id),
            'at': [round(coalesce(stores.lat, homes.lat), 5), round(coalesce(stores.lon, homes.lon), 5)],
            'orders': orders,
            'arrive_min': round(arrive_min, 3),
            'start_min': round(start_min, 3),
            'window': [stops.window_start_min, stops.window_end_min]
        } order by seq) as stops
    from plan_ids
    inner join warehouse.route_stops as stops using (county_fips, scenario)
    left join warehouse.candidate_stores as stores
        on mode = 'hub' and stores.county_fips = stops.county_fips and store_id = stop_id
    left join warehouse.customers as homes
        on mode != 'hub' and homes.county_fips = stops.county_fips and customer_id = stop_id
    group by all
)

select
    plan_id || '-' || mode as name,
    to_json(list({
        'route_id': route_id, 'depot': {'name': depot_name, 'at': [lat, lon]}, 'orders': orders,
        'depart_min': depart_min, 'return_min': return_min, 'drive_min': drive_min,
        'wait_min': wait_min, 'service_min': service_min, 'drive_miles': drive_miles,
        'polyline': polyline, 'stops': stops.stops
    } order by route_id)) as content
from plan_ids
inner join warehouse.routes using (county_fips, scenario)
inner join warehouse.depots using (county_fips, depot_id)
inner join warehouse.maps.route_paths using (county_fips, scenario, mode, route_id)
inner join stops using (plan_id, route_id)
group by all;
