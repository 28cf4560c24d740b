select * from {{ source('inputs', 'atlas_tracts') }}
