select * from {{ source('inputs', 'earlier_plans') }}
