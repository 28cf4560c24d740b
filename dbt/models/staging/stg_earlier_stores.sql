select * from {{ source('inputs', 'earlier_stores') }}
