select
    -- generated: names in warnings
    county_fips,
    program,
    kind,
    message,
    store_id
    -- end generated
from {{ ref('stg_program_warnings') }}
order by county_fips, program, kind, message
