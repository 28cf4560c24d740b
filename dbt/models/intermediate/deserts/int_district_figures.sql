{% set counts = ['population', 'households_no_vehicle', 'snap_households', 'seniors', 'children'] %}

with parts as (
    select
        county_fips,
        shares.district,
        shares.share,
        reasons.population,
        figures.* exclude (county_fips, tract_geoid, population)
    from {{ ref('stg_district_tracts') }} as shares
    inner join {{ ref('desert_reasons') }} as reasons using (county_fips, tract_geoid)
    left join {{ ref('int_tract_figures') }} as figures using (county_fips, tract_geoid)
    -- The 2019 Atlas omits empty tracts. Those numbered from 9800 are parks, airports and water.
    -- Any other may have been cut from the file, so it stays and makes the total unknown.
    where
        reasons.reason != 'no_residents'
        and not (reasons.reason = 'not_in_atlas' and substr(tract_geoid, 6, 2) in ('98', '99'))
)

-- A total that lacks one tract's estimate would count it as zero, so it is left null.
select
    county_fips,
    district,
    {% for name in counts -%}
        if(
            count(parts.{{ name }}) = count(*), {{ exact_sum('share * parts.' ~ name) }}, null
        )::integer as area_{{ name }},
    {% endfor -%}
    {{ exact_sum('share * population * poverty_rate') }}
    / nullif({{ exact_sum('if(poverty_rate is null, 0, share * population)') }}, 0)
        as area_poverty_rate
from parts
group by county_fips, district
