select * from {{ source('inputs', 'user_sites') }}
