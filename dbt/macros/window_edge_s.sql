{# The start (edge 0) or end (edge 1) of window floor(u * windows), in whole seconds. #}
{% macro window_edge_s(u, windows, horizon_min, edge) -%}
    round((floor({{ u }} * {{ windows }}) + {{ edge }}) * {{ horizon_min }} * 60 / {{ windows }})::integer
{%- endmacro %}
