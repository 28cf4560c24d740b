select * from {{ source('inputs', 'adopted_plans') }}
