with scenarios as (
    select
        results.county_fips,
        results.scenario,
        results.service_level,
        counties.settings_key || settings.settings_key as settings_key
    from {{ ref('scenario_results') }} as results
    inner join {{ ref('stg_counties') }} as counties using (county_fips)
    inner join {{ ref('stg_scenarios') }} as settings using (scenario)
    where results.purpose = 'plan'
),

facts as (
    select
        county_fips,
        'store' as fact,
        store_id,
        store_name,
        address
    from {{ ref('stg_retailers') }}
    where county_distance_m <= {{ meters_per_mile() }}

    union all by name

    select
        county_fips,
        'hub' as fact,
        scenario,
        scenarios.settings_key,
        hubs.store_id,
        hubs.store_name,
        hubs.address,
        hubs.orders as figure
    from {{ ref('hubs') }} as hubs
    inner join scenarios using (county_fips, scenario)

    union all by name

    select
        county_fips,
        'service_level' as fact,
        scenario,
        settings_key,
        service_level as figure
    from scenarios

    union all by name

    select
        county_fips,
        'supermarket' as fact,
        store_id,
        supermarkets.store_name,
        supermarkets.address,
        supermarkets.lon,
        supermarkets.lat,
        coalesce(retailers.county_distance_m, extra.county_distance_m) as figure
    from {{ ref('int_supermarkets') }} as supermarkets
    left join {{ ref('stg_retailers') }} as retailers using (county_fips, store_id)
    left join {{ ref('stg_extra_supermarkets') }} as extra using (county_fips, store_id)

    union all by name

    -- This tells a county with no supermarket from a snapshot that did not record them.
    select
        county_fips,
        'supermarket_list' as fact
    from {{ ref('stg_counties') }}
)

select * from facts
