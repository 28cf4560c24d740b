select * from {{ source('inputs', 'households') }}
