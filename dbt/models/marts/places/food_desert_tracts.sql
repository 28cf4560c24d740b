select
    county_fips,
    tract_geoid,
    reasons.households_no_vehicle,
    shapes.lon,
    shapes.lat,
    reasons.basis,
    nullif(concat_ws(
        ', ',
        if(atlas.lila_1_and_10, '1_and_10', null),
        if(atlas.lila_half_and_10, 'half_and_10', null),
        if(atlas.lila_1_and_20, '1_and_20', null),
        if(atlas.lila_vehicle, 'vehicle', null)
    ), '') as usda_flags,
    atlas.tract_geoid is not null as is_in_atlas
from {{ ref('desert_reasons') }} as reasons
inner join {{ ref('stg_tract_shapes') }} as shapes using (county_fips, tract_geoid)
left join {{ ref('stg_atlas_tracts') }} as atlas using (county_fips, tract_geoid)
where reasons.is_desert
order by county_fips, tract_geoid
