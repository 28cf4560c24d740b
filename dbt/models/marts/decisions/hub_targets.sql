select
    frontier.county_fips,
    frontier.scenario,
    targets.target_pct,
    min(frontier.hubs) filter (
        where frontier.orders * 100 >= targets.target_pct * results.orders_in_reach
    ) as hubs
from {{ ref('hub_frontier') }} as frontier
inner join {{ ref('scenario_results') }} as results using (county_fips, scenario)
cross join (values (50), (80), (90), (100)) as targets (target_pct)
group by all
order by all
