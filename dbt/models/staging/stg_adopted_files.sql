select * from {{ source('inputs', 'adopted_files') }}
