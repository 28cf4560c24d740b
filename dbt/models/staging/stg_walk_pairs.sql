select * from {{ source('plans', 'walk_pairs') }}
