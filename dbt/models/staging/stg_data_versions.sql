select * from {{ source('plans', 'data_versions') }}
