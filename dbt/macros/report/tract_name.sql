{# Tract 11001007304 is known as 73.04. #}
{% macro tract_name(geoid) -%}
    coalesce(nullif(ltrim(substr({{ geoid }}, 6, 4), '0'), ''), '0')
    || if(right({{ geoid }}, 2) = '00', '', '.' || right({{ geoid }}, 2))
{%- endmacro %}
