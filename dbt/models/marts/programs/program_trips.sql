select
    -- generated: names in trips
    county_fips,
    program,
    mode,
    day,
    van,
    trip,
    depot_id,
    load_start_min,
    depart_min,
    return_min,
    orders,
    drive_min,
    drive_miles,
    break_min
    -- end generated
from {{ ref('stg_program_trips') }}
order by county_fips, program, mode, day, van, trip
