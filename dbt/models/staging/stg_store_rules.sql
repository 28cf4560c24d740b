select * from {{ source('inputs', 'store_rules') }}
