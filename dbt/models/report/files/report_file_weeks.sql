-- Where the homes are real, a door has no place and a trip to one has no line. No door has an id.
with homes as (
    select
        county_fips,
        customer_id as stop_id,
        lon,
        lat
    from {{ ref('customers') }}
),

stops as (
    select
        county_fips,
        stops.program,
        stops.mode,
        stops.day,
        stops.van,
        stops.trip,
        bool_or(stops.way = 'door' and counties.hides_households) as is_hidden,
        list({
            'store_id': if(stops.way = 'door', null, stops.stop_id), 'orders': stops.orders,
            'at': if(
                stops.way = 'door' and not counties.hides_households,
                [round(homes.lat, 5), round(homes.lon, 5)], null
            ),
            'arrive_min': round(stops.arrive_min, 3), 'leave_min': round(stops.leave_min, 3)
        } order by stops.seq) as stops,
        sum(stops.totes) as totes
    from {{ ref('program_stops') }} as stops
    inner join {{ ref('counties') }} as counties using (county_fips)
    left join homes using (county_fips, stop_id)
    where stops.mode in ('hub', 'plan')
    group by all
),

weeks as (
    select
        county_fips,
        program,
        list({
            'day': day, 'van': van, 'trip': trip, 'depot_id': trips.depot_id,
            'orders': trips.orders, 'totes': stops.totes, 'break_min': trips.break_min,
            'load_start_min': round(trips.load_start_min, 3),
            'depart_min': round(trips.depart_min, 3), 'return_min': round(trips.return_min, 3),
            'drive_miles': round(trips.drive_miles, 3),
            'polyline': if(stops.is_hidden, null, paths.polyline), 'stops': stops.stops
        } order by day, van, trip) as trips
    from {{ ref('program_trips') }} as trips
    inner join stops using (county_fips, program, mode, day, van, trip)
    inner join {{ ref('program_paths') }} as paths using (county_fips, program, day, van, trip)
    group by all
)

select
    programs.view_name as name,
    to_json(coalesce(weeks.trips, [])) as content
from {{ ref('report_programs') }} as programs
left join weeks using (county_fips, program)
