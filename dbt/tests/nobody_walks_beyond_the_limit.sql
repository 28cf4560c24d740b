{{ config(meta={'dagster': {'ref': {'name': 'assignments'}}}) }}

select assignments.*
from {{ ref('assignments') }} as assignments
inner join {{ ref('stg_scenarios') }} as scenarios using (scenario)
where assignments.walk_m > scenarios.walk_m
