select * from {{ source('inputs', 'store_districts') }}
