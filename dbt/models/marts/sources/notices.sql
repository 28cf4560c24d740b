with notices as (
    select * from {{ ref('stg_source_notices') }}

    union all by name

    select * from {{ ref('int_need_notices') }}

    union all by name

    select
        county_fips,
        kind in ('roads', 'address_ranges') as is_warning,
        message,
        case kind
            when 'blocks' then 'Homes placed without census blocks'
            when 'roads' then 'Some neighboring roads are missing'
        end as caveat
    from {{ ref('stg_missing_downloads') }}

    union all by name

    select
        *,
        false as is_warning
    from {{ ref('int_supermarket_notices') }}

    union all by name

    select
        county_fips,
        false as is_warning,
        'The retailer list has no store near ' || county_name || '. Check the file.' as message,
        'No store is listed near the county' as caveat
    from {{ ref('stg_counties') }}
    anti join {{ ref('stg_retailers') }} using (county_fips)

    union all by name

    select
        false as is_warning,
        'No candidate store belongs to ' || brand || '.' as message,
        'A named partner has no store here' as caveat
    from (
        select unnest(partner_brands) as brand from {{ ref('stg_scenarios') }}
        union all
        select unnest(partner_brands) as brand from {{ ref('stg_programs') }}
    )
    anti join {{ ref('candidate_stores') }} using (brand)

    union all by name

    select
        false as is_warning,
        'No supermarket within about 50 miles belongs to ' || brand || '.' as message,
        'A named grocer has no store nearby' as caveat
    from (select unnest(grocer_brands) as brand from {{ ref('stg_programs') }})
    anti join {{ ref('int_supermarkets') }} using (brand)

    union all by name

    select
        county_fips,
        false as is_warning,
        county_name || ' has a `depots` file, which wins over `grocers`.' as message
    from {{ ref('stg_counties') }}
    semi join {{ ref('stg_user_depots') }} using (county_fips)
    where (select count(grocer_brands) from {{ ref('stg_programs') }}) > 0

    union all by name

    select
        county_fips,
        true as is_warning,
        format(
            'priority = "{}" changes nothing in {}, whose sources lack that figure by tract.',
            programs.priority, counties.county_name
        ) as message,
        'The figures for the priority are missing' as caveat
    from {{ ref('int_county_programs') }}
    inner join {{ ref('stg_programs') }} as programs using (program)
    inner join {{ ref('stg_counties') }} as counties using (county_fips)
    inner join {{ ref('int_tract_priorities') }} as tracts using (county_fips)  -- noqa: AL05
    where programs.priority is not null
    group by county_fips, programs.priority, counties.county_name
    having count(to_json(tracts) ->> (programs.priority || '_weight')) = 0

    union all by name

    select
        true as is_warning,
        format(
            'required_stores names {}, which has closed or is no longer a candidate. '
            || 'The program is planned without it. Remove it from the settings.',
            coalesce(store_name || ' (' || store_id || ')', store_id)
        ) as message
    from {{ ref('int_required_stores') }}
    where not is_candidate

    union all by name

    select
        county_fips,
        true as is_warning,
        true as is_headline,
        format(
            'The roads cover too little of {}: {:,} of {:,} customers{} are over 0.62 miles from '
            || 'a road. Give `roads` a file that covers the county, or set '
            || 'roads = "straight-line".',
            county_name, far_customers, customers, coalesce(', and ' || far_depots || ',', '')
        ) as message,
        'The street map misses much of the county' as caveat
    from {{ ref('int_poor_road_coverage') }}
    inner join {{ ref('stg_counties') }} using (county_fips)
)

select distinct
    county_fips,
    is_warning,
    message,
    coalesce(is_headline, false) as is_headline,
    caveat
from notices
order by county_fips, is_warning, message
