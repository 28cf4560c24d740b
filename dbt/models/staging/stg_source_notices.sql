select * from {{ source('plans', 'source_notices') }}
