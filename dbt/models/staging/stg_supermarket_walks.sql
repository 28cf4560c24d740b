select * from {{ source('plans', 'supermarket_walks') }}
