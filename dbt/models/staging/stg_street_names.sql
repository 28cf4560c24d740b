select * from {{ source('plans', 'street_names') }}
