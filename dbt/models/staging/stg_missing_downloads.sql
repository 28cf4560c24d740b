select * from {{ source('inputs', 'missing_files') }}
union all
select * from {{ source('plans', 'missing_roads') }}
