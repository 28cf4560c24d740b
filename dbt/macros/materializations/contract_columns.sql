{#
    Two steps of dbt's check of a contract, with the same results as its own. Those look up an
    adapter's macro for each column, which takes longer than building a small county's tables.
#}
{% macro duckdb__get_empty_schema_sql(columns) %}
    select
    {% for column in columns.values() %}
        cast(null as {{ column.data_type }}) as {{ column.name }}{{ ',' if not loop.last }}
    {% endfor %}
{% endmacro %}

{% macro format_columns(columns) %}
    {% set formatted = [] %}
    {% for column in columns %}
        {% set text = column.name | lower ~ ' ' ~ column.dtype %}
        {% do formatted.append({'name': column.name, 'data_type': column.dtype, 'formatted': text}) %}
    {% endfor %}
    {{ return(formatted) }}
{% endmacro %}
