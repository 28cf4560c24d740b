select
    atlas.county_fips,
    atlas.tract_geoid,
    atlas.households_no_vehicle,
    shapes.lon,
    shapes.lat
from {{ ref('stg_atlas_tracts') }} as atlas
inner join {{ ref('stg_counties') }} as counties using (county_fips)
left join {{ ref('stg_tract_shapes') }} as shapes using (county_fips, tract_geoid)
where
    case counties.desert_rule
        when '1_and_10' then atlas.lila_1_and_10
        when 'half_and_10' then atlas.lila_half_and_10
        when '1_and_20' then atlas.lila_1_and_20
        when 'vehicle' then atlas.lila_vehicle
    end
order by atlas.county_fips, atlas.tract_geoid
