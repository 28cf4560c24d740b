select * from {{ source('inputs', 'tract_shapes') }}
