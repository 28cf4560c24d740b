select * from {{ source('inputs', 'programs') }}
