with near_a_desert as (
    select distinct
        county_fips,
        store_id
    from {{ ref('stg_store_tract_distances') }}
    semi join {{ ref('food_desert_tracts') }} using (county_fips, tract_geoid)
    where distance_m <= {{ meters_per_mile() }}
),

-- An adopted plan's hub stays, even once its neighborhood is no desert or its store has grown.
candidates as (
    select
        county_fips,
        store_id
    from near_a_desert
    inner join {{ ref('int_store_kinds') }} as kinds using (county_fips, store_id)
    where kinds.kind = 'small'

    union distinct

    select
        county_fips,
        store_id
    from {{ ref('stg_adopted_plans') }}
    where kind = 'hub'
),

stores as (
    select
        retailers.county_fips,
        retailers.store_id,
        retailers.store_name,
        chains.chain,
        kinds.brand,
        retailers.store_type,
        retailers.address,
        retailers.city,
        retailers.lon,
        retailers.lat,
        false as is_extra_site
    from {{ ref('stg_retailers') }} as retailers
    inner join candidates using (county_fips, store_id)
    inner join {{ ref('int_store_kinds') }} as kinds using (county_fips, store_id)
    left join {{ ref('int_chains') }} as chains
        on kinds.county_fips = chains.county_fips and kinds.brand = chains.chain

    union all by name

    select
        county_fips,
        store_id,
        store_name,
        address,
        lon,
        lat,
        true as is_extra_site,
        hours,
        closed_reason
    from {{ ref('stg_user_sites') }}
)

select
    stores.county_fips,
    stores.store_id,
    stores.store_name,
    stores.chain,
    stores.brand,
    stores.store_type,
    stores.address,
    stores.city,
    stores.lon,
    stores.lat,
    stores.is_extra_site,
    stores.hours,
    stores.closed_reason,
    districts.district
from stores
left join {{ ref('stg_store_districts') }} as districts using (county_fips, store_id)
order by county_fips, store_id
