{% set groups = {
    'seniors': 'seniors',
    'children': 'children',
    'poverty': 'poverty_rate * population',
    'snap': 'snap_households',
} %}

with tracts as (
    select
        county_fips,
        tract_geoid,
        reasons.is_urban,
        {% for name, members in groups.items() %}
            if(figures.population > 0, figures.{{ members | replace('* ', '* figures.') }}, null)
                as {{ name }},
        {% endfor %}
        figures.population
    from {{ ref('desert_reasons') }} as reasons
    left join {{ ref('int_tract_figures') }} as figures using (county_fips, tract_geoid)
),

ratios as (
    select
        county_fips,
        tract_geoid,
        {% for name in groups %}
            ({{ name }} / population) / nullif(
                sum({{ name }}::decimal(18, 4)) over county
                / sum(population) filter (where {{ name }} is not null) over county,
                0
            ) as {{ name }},
        {% endfor %}
        is_urban
    from tracts
    window county as (partition by county_fips)
)

select
    county_fips,
    tract_geoid,
    {% for name in groups %}
        if({{ name }} is null, null, least(greatest({{ name }}, 0.25), 4)) as {{ name }}_weight,
    {% endfor %}
    is_urban
from ratios
