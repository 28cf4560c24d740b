with levels as (
    select
        results.*,
        unnest(scenarios.grid_keys) as factor,
        unnest(scenarios.grid_values) as level
    from {{ ref('study_results') }} as results
    inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
)

select
    county_fips,
    factor,
    level,
    {% for figure in [
        'service_level', 'hubs', 'home_min_per_order', 'hub_min_per_order', 'saved_share_of_home'
    ] %}
        {{ exact_sum(figure) }} / count({{ figure }}) as {{ figure }},
    {% endfor %}
    count(*)::integer as scenarios
from levels
group by county_fips, factor, level
qualify count(*) over (partition by county_fips, factor) > 1
order by county_fips, factor, try_cast(level as double), level
