{{ config(meta={'dagster': {'ref': {'name': 'program_budget'}}}) }}

with stated as (
    select
        county_fips,
        program,
        unnest(['hub', 'door', 'retailer']) as mode,
        unnest([hub_usd_per_year, door_usd_per_year, retailer_usd_per_year]) as stated_usd
    from {{ ref('program_results') }}
    where status = 'ok'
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
where (abs(stated_usd - summed_usd) < 0.01) is not true
