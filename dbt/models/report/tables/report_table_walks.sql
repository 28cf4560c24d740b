select
    plans.plan_id,
    least(floor(10 * assignments.walk_m / plans.walk_m), 9) as tenth,
    count(*) as orders
from {{ ref('report_table_plans') }} as plans
inner join {{ ref('assignments') }} as assignments using (county_fips, scenario)
where assignments.status = 'accepted'
group by all
order by all
