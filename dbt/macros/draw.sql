{# A number in [0, 1) from 52 bits of md5, so that row order and thread count change nothing. #}
{% macro draw(purpose, seed, key) -%}
    (('0x' || left(md5(concat_ws('|', '{{ purpose }}', {{ seed }}, {{ key }})), 13))::bigint / pow(2, 52))
{%- endmacro %}
