select * from {{ source('plans', 'plan_bounds') }}
