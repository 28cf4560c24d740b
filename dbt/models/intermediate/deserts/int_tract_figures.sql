-- A county that takes its deserts from the Atlas takes the figures from it too, where it has them.
select
    county_fips,
    tract_geoid,
    coalesce(atlas.population, acs.population) as population,
    if(atlas.tract_geoid is null, acs.households_no_vehicle, atlas.households_no_vehicle)
        as households_no_vehicle,
    coalesce(atlas.poverty_rate, acs.poverty_rate) as poverty_rate,
    coalesce(atlas.median_family_income_usd, acs.median_family_income_usd)
        as median_family_income_usd,
    coalesce(atlas.snap_households, acs.snap_households) as snap_households,
    coalesce(atlas.seniors, acs.seniors) as seniors,
    coalesce(atlas.children, acs.children) as children
from {{ ref('int_atlas_tracts') }} as atlas
full join {{ ref('stg_acs_tracts') }} as acs using (county_fips, tract_geoid)
