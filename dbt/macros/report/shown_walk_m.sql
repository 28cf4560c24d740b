{# One household's exact walk from a store would narrow its home down to a few doors. #}
{% macro shown_walk_m(walk_m) -%}
    if(
        county_fips in (
            select hiding.county_fips from {{ ref('counties') }} as hiding
            where hiding.hides_households
        ),
        round({{ walk_m }}, -2),
        {{ walk_m }}
    )
{%- endmacro %}
