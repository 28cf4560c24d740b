select
    -- generated: names in stops
    county_fips,
    program,
    mode,
    day,
    van,
    trip,
    seq,
    stop_id,
    orders,
    arrive_min,
    leave_min,
    window_start_min,
    window_end_min,
    way,
    totes
    -- end generated
from {{ ref('stg_program_stops') }}
order by county_fips, program, mode, day, van, trip, seq
