{# Adding floats depends on their order, which threads change. Decimals add exactly. #}
{% macro exact_sum(value, only='true') -%}
    round(sum(({{ value }})::decimal(24, 12)) filter (where {{ only }}), 7)::double
{%- endmacro %}
