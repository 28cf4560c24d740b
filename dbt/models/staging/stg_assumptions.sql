select * from {{ source('inputs', 'assumptions') }}
