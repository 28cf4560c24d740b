select
    chosen.county_fips,
    chosen.scenario,
    chosen.hub_choice,
    chosen.customer_id,
    coalesce(outcomes.unrouted_reason, chosen.status) as status,
    if(outcomes.unrouted_reason is null, chosen.store_id, null) as store_id,
    if(outcomes.unrouted_reason is null, chosen.walk_m, null) as walk_m,
    outcomes.hub_route_id,
    chosen.status in ('accepted', 'hub_limit', 'hubs_full') as is_in_reach
from {{ source('plans', 'hub_assignments') }} as chosen
left join {{ source('plans', 'order_outcomes') }} as outcomes
    using (county_fips, scenario, hub_choice, customer_id)
