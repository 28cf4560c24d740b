with off_road as (
    select
        county_fips,
        counties.county_name,
        stores.is_counted,
        count(*) as supermarkets,
        min(listed.store_name) as example
    from {{ ref('stg_off_road_supermarkets') }} as stores
    inner join {{ ref('int_supermarkets') }} as listed using (county_fips, store_id)
    inner join {{ ref('stg_counties') }} as counties using (county_fips)
    group by all
)

select distinct
    county_fips,
    'Where the retailer list has no store types, supermarkets were picked by name. That misses '
    || 'independent ones, and so overstates need: add them in `extra_supermarkets`.' as message,
    'Supermarkets picked by name' as caveat
from {{ ref('stg_retailers') }}
where store_type is null

union all

-- A chain numbers its stores, and a namesake seldom does.
select
    county_fips,
    format(
        'Stores that were taken for supermarkets by their names, but have no store number: {:,}, '
        || 'such as {}. If one is a small shop, it hides need: find its id in `supermarkets`, and '
        || 'list it in `closed_supermarkets`.',
        count(*),
        min(retailers.store_name)
    ) as message,
    'Supermarkets picked by name' as caveat
from {{ ref('stg_retailers') }} as retailers
semi join {{ ref('int_supermarkets') }} using (county_fips, store_id)
where
    retailers.store_type is null
    and retailers.tract_geoid is not null
    and not regexp_matches(retailers.plain_name, '.[0-9]')
group by county_fips

union all

select
    county_fips,
    'closed_supermarkets names ' || store_id || ', which is no longer listed. You can remove it.'
        as message,
    null as caveat
from {{ ref('stg_closed_supermarkets') }}
anti join {{ ref('int_listed_supermarkets') }} using (store_id)

union all

select
    county_fips,
    format(
        '{}: supermarkets near the customers but {} from a street in `roads`: {:,}, such as {}. {}',
        county_name,
        if(is_counted, '0.16 to 0.62 miles', 'over 0.62 miles'),
        supermarkets,
        example,
        if(
            is_counted,
            'They count, with the last leg estimated as if no river or railroad were in the way.',
            'They do not count. To measure the walks to them, add the roads around them.'
        )
    ) as message,
    'Some supermarkets lie off the street map' as caveat
from off_road
