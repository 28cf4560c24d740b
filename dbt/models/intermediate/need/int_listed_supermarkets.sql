with grocers as (
    select
        retailers.county_fips,
        retailers.store_id,
        retailers.store_name,
        retailers.plain_name,
        retailers.address,
        retailers.lon,
        retailers.lat,
        if(retailers.store_type is null, 'name', 'type') as basis
    from {{ ref('stg_retailers') }} as retailers
    inner join {{ ref('int_store_kinds') }} as kinds using (county_fips, store_id)
    where kinds.kind = 'large_grocer'

    union all by name

    select
        county_fips,
        store_id,
        store_name,
        plain_name,
        lon,
        lat,
        'own_file' as basis
    from {{ ref('stg_extra_supermarkets') }}
),

all_names as (
    select string_agg(distinct plain_name, chr(10)) as lines from grocers
),

patterns as (
    select
        brand,
        is_club,
        unnest([name_pattern, loose_pattern]) as pattern,
        unnest([false, true]) as is_loose
    from {{ ref('grocer_brands') }}
),

matches as (
    select
        patterns.brand,
        patterns.is_club,
        patterns.is_loose,
        {{ matching_names('all_names.lines', 'patterns.pattern') }} as plain_name
    from patterns
    cross join all_names
    where patterns.pattern != ''
),

brands as (
    select * from matches
    qualify row_number() over (partition by plain_name order by is_loose, brand) = 1
)

select
    grocers.county_fips,
    grocers.store_id,
    grocers.store_name,
    brands.brand,
    grocers.lon,
    grocers.lat,
    grocers.address,
    grocers.basis
from grocers
left join brands using (plain_name)
-- The user's word stands, even for a club.
where grocers.basis = 'own_file' or brands.is_club is not true
