select * from {{ source('inputs', 'blocks') }}
