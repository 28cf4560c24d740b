select * exclude (hub_choice)
from {{ ref('int_orders') }}
semi join {{ ref('int_kept_plans') }} using (county_fips, scenario, hub_choice)
order by county_fips, scenario, customer_id
