select
    county_fips,
    atlas.tract_geoid,
    atlas.is_urban,
    atlas.is_low_income,
    case counties.desert_rule
        when '1_and_10' then atlas.la_1_and_10
        when 'half_and_10' then atlas.la_half_and_10
        when '1_and_20' then atlas.la_1_and_20
        when 'vehicle' then atlas.la_vehicle
    end as is_low_access,
    case counties.desert_rule
        when '1_and_10' then atlas.lila_1_and_10
        when 'half_and_10' then atlas.lila_half_and_10
        when '1_and_20' then atlas.lila_1_and_20
        when 'vehicle' then atlas.lila_vehicle
    end as is_desert
from {{ ref('int_atlas_tracts') }} as atlas
inner join {{ ref('stg_counties') }} as counties using (county_fips)
