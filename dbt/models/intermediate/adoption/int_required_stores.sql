with required as (
    select unnest(required_ids) as store_id from {{ ref('stg_programs') }}
    union distinct
    select store_id from {{ ref('stg_store_rules') }}
    where is_required
),

names as (
    select
        county_fips,
        store_id,
        store_name,
        true as is_candidate
    from {{ ref('candidate_stores') }}

    union all by name

    select * from {{ ref('stg_earlier_stores') }}

    union all by name

    select
        county_fips,
        store_id,
        store_name
    from {{ ref('stg_adopted_plans') }}
    where kind = 'hub'
)

select
    names.county_fips,
    store_id,
    names.store_name,
    coalesce(names.is_candidate, false) as is_candidate
from required
left join names using (store_id)
qualify row_number() over (
    partition by store_id order by names.is_candidate, names.store_name, names.county_fips
) = 1
