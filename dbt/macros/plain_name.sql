{# "WALGREEN'S #12" and "Walgreens 12" must match the same pattern. #}
{% macro plain_name(name) -%}
    trim(regexp_replace(
        regexp_replace(upper(strip_accents({{ name }})), '[''’`]', '', 'g'), '[^A-Z0-9]+', ' ', 'g'
    ))
{%- endmacro %}
