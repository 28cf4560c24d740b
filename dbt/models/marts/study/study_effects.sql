with levels as (
    select
        results.*,
        scenarios.grid_keys,
        scenarios.grid_values,
        unnest(scenarios.grid_keys) as factor,
        unnest(scenarios.grid_values) as level
    from {{ ref('study_results') }} as results
    inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
),

with_peers as (
    select
        *,
        list_sort(list(level) over (partition by county_fips, factor, {{ grid_text('[factor]') }}))
            as peer_levels
    from levels
),

-- Compare a factor's levels only across scenarios whose other settings match. The paper's grid has
-- some window counts only for the longer day, and their effect would be mistaken for the day's.
matched as (
    select *
    from with_peers
    qualify
        dense_rank() over (
            partition by county_fips, factor order by len(peer_levels) desc, peer_levels asc
        ) = 1 and len(peer_levels) > 1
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
from matched
group by county_fips, factor, level
order by county_fips, factor, try_cast(level as double), level
