select * from {{ source('plans', 'access_failures') }}
union all
select * from {{ source('plans', 'plan_failures') }}
