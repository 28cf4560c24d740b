{% macro meters_per_mile() -%}
    1609.344
{%- endmacro %}
