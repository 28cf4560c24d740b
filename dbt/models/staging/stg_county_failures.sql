with failures as (
    select * from {{ source('plans', 'access_failures') }}
    union all
    select * from {{ source('plans', 'program_failures') }}
    union all
    select * from {{ source('plans', 'plan_failures') }}
    union all
    select * from {{ source('plans', 'earlier_walk_failures') }}
)

select
    county_fips,
    min(failure) as failure
from failures
group by county_fips
