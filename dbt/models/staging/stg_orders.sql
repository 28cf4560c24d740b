select * from {{ source('plans', 'orders') }}
