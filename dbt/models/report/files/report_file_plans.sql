select
    'all' as name,
    to_json(list(plans order by plans.plan_id)) as content
from {{ ref('report_table_plans') }} as plans
