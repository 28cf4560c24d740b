select * from {{ source('inputs', 'tract_pieces') }}
