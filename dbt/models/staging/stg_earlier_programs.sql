select * from {{ source('inputs', 'earlier_programs') }}
