select * from {{ source('plans', 'road_pieces') }}
