select
    plan_id,
    tract_geoid,
    coalesce(labels.reason, status) as reason,
    labels.remedy,
    count(*) as customers
from {{ ref('report_plan_ids') }}
inner join {{ ref('assignments') }} using (county_fips, scenario)
inner join {{ ref('customers') }} using (county_fips, customer_id)
left join {{ ref('reason_labels') }} as labels using (status)
where status != 'accepted'
group by all
order by all
