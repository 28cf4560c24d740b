select * from {{ source('inputs', 'run_date') }}
