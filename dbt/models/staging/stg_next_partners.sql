select * from {{ source('plans', 'next_partners') }}
