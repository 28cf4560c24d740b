select * from {{ source('plans', 'customer_districts') }}
