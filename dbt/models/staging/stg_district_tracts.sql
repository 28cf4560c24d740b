select * from {{ source('inputs', 'district_tracts') }}
