with stops as (
    select
        plan_id,
        route_id,
        list({
            'name': coalesce(stores.store_name, stop_id),
            'at': [
                round(coalesce(stores.lat, homes.lat), 5), round(coalesce(stores.lon, homes.lon), 5)
            ],
            'orders': orders,
            'arrive_min': round(arrive_min, 3),
            'start_min': round(start_min, 3),
            'window': [stops.window_start_min, stops.window_end_min]
        } order by seq) as stops
    from {{ ref('report_plan_ids') }}
    inner join {{ ref('route_stops') }} as stops using (county_fips, scenario)
    left join {{ ref('candidate_stores') }} as stores
        on mode = 'hub' and stops.county_fips = stores.county_fips and store_id = stop_id
    left join {{ ref('customers') }} as homes
        on mode != 'hub' and stops.county_fips = homes.county_fips and customer_id = stop_id
    group by all
)

select
    plan_id || '-' || mode as name,
    to_json(list({
        'route_id': route_id, 'depot': { 'name': depot_name, 'at': [lat, lon] }, 'orders': orders,
        'depart_min': depart_min, 'return_min': return_min, 'drive_min': drive_min,
        'wait_min': wait_min, 'service_min': service_min, 'drive_miles': drive_miles,
        'polyline': polyline, 'stops': stops.stops
    } order by route_id)) as content
from {{ ref('report_plan_ids') }}
inner join {{ ref('routes') }} using (county_fips, scenario)
inner join {{ ref('depots') }} using (county_fips, depot_id)
inner join {{ ref('route_paths') }} using (county_fips, scenario, mode, route_id)
inner join stops using (plan_id, route_id)
inner join {{ ref('counties') }} using (county_fips)
where mode = 'hub' or not hides_households
group by all
