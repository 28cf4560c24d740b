{#
    dbt's own table is built under another name and swapped in, for the sake of readers. Nobody
    reads the working file during a run, and a swap costs more than most models do. The table is
    still created by dbt's own macro, which enforces the model's contract.
#}
{% materialization table, adapter='duckdb' %}
    {% set table = this.incorporate(type='table') %}
    {% call statement('main') %}
        drop table if exists {{ table }};
        {{ get_create_table_as_sql(false, table, compiled_code) }}
    {% endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}

