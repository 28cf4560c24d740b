select
    plans.plan_id,
    outcomes.tract_geoid,
    outcomes.reason,
    outcomes.remedy,
    count(*) as customers
from {{ ref('report_table_plans') }} as plans
inner join {{ ref('report_outcomes') }} as outcomes using (view_name)
where not outcomes.is_served
group by all
order by all
