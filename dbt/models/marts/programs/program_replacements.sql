select
    -- generated: names in replacements
    county_fips,
    program,
    closed_store_id,
    store_id,
    customers
    -- end generated
from {{ ref('stg_program_replacements') }}
order by county_fips, program, closed_store_id, -customers, store_id
