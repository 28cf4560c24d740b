select
    -- generated: names in paths
    county_fips,
    program,
    day,
    van,
    trip,
    polyline
    -- end generated
from {{ ref('stg_program_paths') }}
order by county_fips, program, day, van, trip
