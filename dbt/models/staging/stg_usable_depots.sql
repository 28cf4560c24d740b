select * from {{ source('plans', 'usable_depots') }}
