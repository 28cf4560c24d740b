select * from {{ source('inputs', 'counties') }}
