select * from {{ source('plans', 'source_versions') }}
