{# A sum of floats depends on row order, which varies between runs. A sum of decimals does not. #}
{% macro exact_sum(value, only='true') -%}
    round(sum(({{ value }})::decimal(24, 12)) filter (where {{ only }}), 7)::double
{%- endmacro %}
