select * from {{ source('plans', 'earlier_supermarket_walks') }}
