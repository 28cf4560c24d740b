select * from {{ source('plans', 'hub_frontier') }}
