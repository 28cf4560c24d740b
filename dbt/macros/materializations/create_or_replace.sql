{% macro create_or_replace(kind) %}
    {% call statement('main') %}
        create or replace {{ kind }} {{ this }} as (
            {{ compiled_code }}
        )
    {% endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type=kind)]}) }}
{% endmacro %}
