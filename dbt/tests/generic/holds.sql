{# The rows where any of the conditions is false or null. #}
{% test holds(model, identities) %}
    select *
    from {{ model }}
    where (({{ identities | join(') and (') }})) is not true
{% endtest %}
