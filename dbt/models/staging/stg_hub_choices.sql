select * from {{ source('plans', 'hub_choices') }}
