select * from {{ source('inputs', 'district_shapes') }}
