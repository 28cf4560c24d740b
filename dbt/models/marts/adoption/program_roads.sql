{{ config(schema='internal') }}

with dispatched as (
    select county_fips from {{ ref('program_inputs') }}
    where dispatch_json is not null
)

select
    county_fips,
    from_lon,
    from_lat,
    to_lon,
    to_lat,
    walk,
    forward_kmh,
    backward_kmh,
    cruise_kmh,
    role,
    can_stop
from {{ ref('stg_road_pieces') }}
semi join dispatched using (county_fips)
