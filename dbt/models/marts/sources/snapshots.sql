{{ config(schema='internal') }}

select
    *,
    true as is_current
from {{ ref('int_current_snapshot') }}

union all by name

-- New data makes the last current snapshot the baseline. A run on the same data keeps the old one.
select
    earlier.* exclude (is_current),
    false as is_current
from {{ source('inputs', 'earlier_snapshots') }} as earlier
inner join {{ source('inputs', 'counties') }} as counties using (county_fips)
where earlier.data_version != counties.data_version
qualify earlier.is_current = max(earlier.is_current) over (partition by earlier.county_fips)

order by all
