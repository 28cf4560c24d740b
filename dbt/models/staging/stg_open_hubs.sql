select * from {{ source('plans', 'open_hubs') }}
