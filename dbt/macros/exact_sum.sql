{# Adding floats depends on their order, which threads change. Decimals add exactly. #}
{% macro exact_sum(value, only='true') -%}
    (sum(({{ value }})::decimal(18, 8)) filter (where {{ only }}))::double
{%- endmacro %}
