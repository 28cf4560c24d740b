{# The one rule for whether hubs are worthwhile, in a county or in a tract. #}
{% macro verdict(reach_share, min_reach_share, home_usd, hub_usd) -%}
    case
        when {{ reach_share }} < {{ min_reach_share }} then 'few_in_reach'
        when {{ hub_usd }} >= {{ home_usd }} then 'no_saving'
        when {{ hub_usd }} < {{ home_usd }} then 'worthwhile'
        else 'no_plan'
    end
{%- endmacro %}
