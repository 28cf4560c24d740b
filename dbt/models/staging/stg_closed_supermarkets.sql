select * from {{ source('inputs', 'closed_supermarkets') }}
