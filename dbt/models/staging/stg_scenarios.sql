select * from {{ source('inputs', 'scenarios') }}
