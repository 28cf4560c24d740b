{{ config(meta={'dagster': {'ref': {'name': 'int_simulated_customers'}}}) }}

with placed as (
    select
        tract_geoid,
        count(*) as customers
    from {{ ref('int_simulated_customers') }}
    group by tract_geoid
),

seeds as (
    select seed from {{ ref('stg_scenarios') }}
    union distinct
    select seed from {{ ref('stg_programs') }}
)

select tracts.*
from {{ ref('int_tract_customers') }} as tracts
left join placed using (tract_geoid)
where
    coalesce(placed.customers, 0)
    != tracts.customers * (select count(*) from seeds)
