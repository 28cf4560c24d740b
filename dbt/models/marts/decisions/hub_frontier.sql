select
    frontier.county_fips,
    frontier.scenario,
    frontier.hubs,
    frontier.orders,
    frontier.solver_status,
    frontier.gap,
    frontier.orders / results.customers as service_level,
    frontier.orders / nullif(results.orders_in_reach, 0) as share_of_reach
from {{ ref('stg_hub_frontier') }} as frontier
inner join {{ ref('scenario_results') }} as results using (county_fips, scenario)
order by frontier.county_fips, frontier.scenario, frontier.hubs
