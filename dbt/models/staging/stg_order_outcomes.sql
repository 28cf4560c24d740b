select * from {{ source('plans', 'order_outcomes') }}
