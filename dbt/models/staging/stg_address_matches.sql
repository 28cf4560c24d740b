select * from {{ source('inputs', 'address_matches') }}
