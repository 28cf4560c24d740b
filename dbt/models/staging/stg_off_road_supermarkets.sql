select * from {{ source('plans', 'off_road_supermarkets') }}
