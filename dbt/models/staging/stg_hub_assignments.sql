select * from {{ source('plans', 'hub_assignments') }}
