select
    plan_id,
    mode,
    count(*) as routes,
    sum(drive_miles) as drive_miles,
    sum(stops) as stops,
    sum(orders) as orders,
    sum(route_usd) as route_usd,
    sum(drive_min) as drive_min,
    sum(wait_min) as wait_min,
    sum(service_min) as service_min,
    sum(paid_min) as paid_min
from {{ ref('report_plan_ids') }}
inner join {{ ref('routes') }} using (county_fips, scenario)
group by all
order by plan_id, mode
