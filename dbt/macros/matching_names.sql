{#
    The lines of `names` that match `pattern`. DuckDB compiles a pattern that is not a constant
    again for each row, so each pattern is run once, over all the names at a time.
#}
{% macro matching_names(names, pattern) -%}
    unnest(regexp_extract_all({{ names }}, '(?m)^.*(?:' || {{ pattern }} || ').*$'))
{%- endmacro %}
