select
    -- generated: names in sensitivity
    county_fips,
    program,
    assumption,
    value,
    low,
    high,
    hub_usd_at_low,
    hub_usd_at_high,
    door_usd_at_low,
    door_usd_at_high,
    retailer_usd_at_low,
    retailer_usd_at_high,
    turns_at,
    turns_to,
    turns_in_range,
    usd_at_low,
    usd_at_high
    -- end generated
from {{ ref('stg_program_sensitivity') }}
order by county_fips, program, assumption
