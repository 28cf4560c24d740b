with published as (
    select * from {{ ref('stg_earlier_programs') }}
    where status != 'failed'
)

select * from {{ ref('stg_earlier_plans') }}
where is_planned

union all by name

-- The warehouse was deleted, or the settings left the program out for a while.
select
    *,
    true as is_planned
from {{ ref('stg_adopted_plans') }}
anti join published using (county_fips, program)
