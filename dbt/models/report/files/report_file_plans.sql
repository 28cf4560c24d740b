select
    'all' as name,
    to_json(list(plans order by plans.plan_id)) as content
from {{ ref('report_table_plans') }} as plans

union all

select
    'programs' as name,
    to_json(coalesce(list(programs order by programs.county_fips, programs.program_order), []))
        as content
from {{ ref('report_programs') }} as programs
