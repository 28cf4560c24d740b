{# A null is a failure too: an identity over missing figures proves nothing. #}
{% test holds(model, identities) %}
    select *
    from {{ model }}
    where (({{ identities | join(') and (') }})) is not true
{% endtest %}
