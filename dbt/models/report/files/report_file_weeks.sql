-- Only the hubs' week: the door's has the homes in it.
with stops as (
    select
        county_fips,
        program,
        day,
        van,
        trip,
        list({
            'store_id': stop_id, 'orders': orders,
            'arrive_min': round(arrive_min, 3), 'leave_min': round(leave_min, 3)
        } order by seq) as stops
    from {{ ref('program_stops') }}
    where mode = 'hub'
    group by all
)

select
    programs.view_name as name,
    to_json(list({
        'day': day, 'van': van, 'trip': trip, 'depot_id': trips.depot_id, 'orders': trips.orders,
        'load_start_min': round(trips.load_start_min, 3), 'depart_min': round(trips.depart_min, 3),
        'return_min': round(trips.return_min, 3), 'drive_miles': round(trips.drive_miles, 3),
        'polyline': paths.polyline, 'stops': stops.stops
    } order by day, van, trip)) as content
from {{ ref('report_programs') }} as programs
inner join {{ ref('program_trips') }} as trips using (county_fips, program)
inner join {{ ref('program_paths') }} as paths using (county_fips, program, day, van, trip)
inner join stops using (county_fips, program, day, van, trip)
where trips.mode = 'hub'
group by all
