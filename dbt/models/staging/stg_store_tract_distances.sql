select * from {{ source('inputs', 'store_tract_distances') }}
