select * from {{ source('inputs', 'earlier_snapshots') }}
