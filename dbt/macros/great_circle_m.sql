{% macro great_circle_m(here, there) -%}
    (2 * 6371009 * asin(sqrt(
        pow(sin(radians({{ there }}.lat - {{ here }}.lat) / 2), 2)
        + cos(radians({{ here }}.lat)) * cos(radians({{ there }}.lat))
        * pow(sin(radians({{ there }}.lon - {{ here }}.lon) / 2), 2)
    )))
{%- endmacro %}
