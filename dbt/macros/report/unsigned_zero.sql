{# Evidence would print a tiny negative share as -0.0%. #}
{% macro unsigned_zero(share) -%}
    if(abs({{ share }}) < 0.0005, 0, {{ share }})
{%- endmacro %}
