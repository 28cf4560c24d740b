with snapshots as (
    select * from {{ ref('snapshots') }}
    where fact in ('store', 'hub', 'service_level')
),

baselines as (
    select distinct
        county_fips,
        data_version as previous_data_version
    from snapshots
    where not is_current
),

-- Compare only scenarios whose settings are unchanged, so that any difference is due to the data.
comparable as (
    select
        county_fips,
        scenario
    from snapshots
    where fact = 'service_level'
    group by county_fips, scenario, settings_key
    having count(*) = 2
),

paired as (
    select
        county_fips,
        scenario,
        fact,
        store_id,
        first(store_name order by is_current desc) as store_name,
        first(address order by is_current desc) as address,
        bool_or(not is_current) as was_there,
        bool_or(is_current) as is_there,
        max(figure) filter (where not is_current) as figure_before,
        max(figure) filter (where is_current) as figure_after
    from snapshots
    group by county_fips, scenario, fact, store_id
)

select
    paired.county_fips,
    paired.scenario,
    case paired.fact
        when 'store' then if(paired.is_there, 'store_opened', 'store_closed')
        when 'hub' then if(paired.is_there, 'hub_gained', 'hub_lost')
        else 'service_level'
    end as change,
    paired.store_id,
    paired.store_name,
    paired.address,
    paired.figure_before,
    paired.figure_after,
    baselines.previous_data_version
from paired
inner join baselines using (county_fips)
left join comparable using (county_fips, scenario)
where
    (paired.fact = 'store' or comparable.scenario is not null)
    and (paired.fact = 'service_level' or paired.was_there != paired.is_there)

union all by name

select
    county_fips,
    scenario,
    change,
    store_id,
    store_name,
    address,
    figure_after,
    previous_data_version
from {{ ref('int_supermarket_changes') }}

order by all
