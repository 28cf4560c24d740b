{# A study scenario's grid values as "key=value ...", without the keys in the list `but`. #}
{% macro grid_text(but) -%}
    array_to_string(
        [pair[1] || '=' || pair[2] for pair in list_zip(grid_keys, grid_values) if not list_contains({{ but }}, pair[1])],
        ' '
    )
{%- endmacro %}
