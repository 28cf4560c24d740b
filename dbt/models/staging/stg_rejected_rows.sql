select * from {{ source('plans', 'rejected_rows') }}
