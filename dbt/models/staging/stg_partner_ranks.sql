select * from {{ source('plans', 'partner_ranks') }}
