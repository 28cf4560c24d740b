{% macro is_plausible(assumption, value) -%}
    coalesce((
        select {{ value }} between ranges.low and ranges.high
        from {{ ref('stg_assumptions') }} as ranges
        where ranges.assumption = '{{ assumption }}'
    ), false)
{%- endmacro %}
