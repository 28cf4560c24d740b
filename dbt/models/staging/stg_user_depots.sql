select * from {{ source('inputs', 'user_depots') }}
