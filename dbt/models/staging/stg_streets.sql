select * from {{ source('plans', 'streets') }}
