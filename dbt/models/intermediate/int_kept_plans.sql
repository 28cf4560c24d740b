select *
from {{ ref('int_plans') }}
qualify
    row_number() over (
        partition by county_fips, scenario
        order by accepted_orders desc, hub_route_usd + hub_store_usd asc, hub_choice = 'fewest' desc
    ) = 1
