select * from {{ source('plans', 'unusable_places') }}
