{#
    dbt's own table and view are built under another name and swapped in, for the sake of readers.
    Nobody reads the working file during a run, and the swap costs more than most models do.
#}
{% materialization table, adapter='duckdb' %}
    {{ return(create_or_replace('table')) }}
{% endmaterialization %}

{% materialization view, adapter='duckdb' %}
    {{ return(create_or_replace('view')) }}
{% endmaterialization %}
