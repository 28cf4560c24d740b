{#
    dbt's `relationships` for a key of several columns: an id is unique only within its county.
    As in SQL, a row with a null in its key refers to nothing, and passes.
#}
{% test foreign_key(model, columns, to, to_columns=none) %}
    select distinct {{ columns | join(', ') }}
    from {{ model }} as child
    anti join {{ to }} as parent on
        {% for column in columns %}
            {{ 'and' if not loop.first }} child.{{ column }} = parent.{{ (to_columns or columns)[loop.index0] }}
        {% endfor %}
    where {{ columns | join(' is not null and ') }} is not null
{% endtest %}
