select * from {{ source('inputs', 'acs_tracts') }}
