{{ config(meta={'dagster': {'ref': {'name': 'program_budget'}}}) }}

with stated as (
    select
        county_fips,
        program,
        unnest([if(ways = 'hub', 'hub', 'plan'), 'door', 'retailer']) as mode,
        unnest([usd_per_year, door_usd_per_year, retailer_usd_per_year]) as stated_usd
    from {{ ref('program_results') }}
    where customers_served > 0
),

summed as (
    select
        county_fips,
        program,
        mode,
        sum(if(is_income, 0, quantity * usd_per_unit)) as summed_usd
    from {{ ref('program_budget') }}
    group by all
)

select *
from stated
full join summed using (county_fips, program, mode)
where
    coalesce(stated_usd, summed_usd) is not null
    and (abs(stated_usd - summed_usd) < 0.01) is not true
