select
    county_fips,
    tract_geoid,
    reasons.households_no_vehicle,
    shapes.lon,
    shapes.lat,
    reasons.basis
from {{ ref('desert_reasons') }} as reasons
inner join {{ ref('stg_tract_shapes') }} as shapes using (county_fips, tract_geoid)
where reasons.is_desert
order by county_fips, tract_geoid
