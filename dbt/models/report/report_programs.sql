with options as (
    select
        county_fips,
        program,
        list({
            'option': option, 'status': status, 'customers_served': customers_served,
            'served': coalesce(households_served, customers_served), 'hubs': hubs,
            'orders_per_week': orders_per_week, 'vans_used': vans_used,
            'usd_per_year': usd_per_year, 'usd_per_order': usd_per_order
        } order by list_position(['hub', 'door', 'retailer', 'mix'], option)) as options
    from {{ ref('program_options') }}
    group by all
),

-- A failed county keeps its rows from an earlier release, in which every plan was of hubs.
by_way as (
    select
        county_fips,
        program,
        coalesce(way, 'hub') as used_way,
        count(*) as customers
    from {{ ref('program_customers') }}
    where status = 'served'
    group by all
),

ways as (
    select
        county_fips,
        program,
        list(used_way order by list_position(['hub', 'door', 'retailer'], used_way)) as ways_used,
        json_group_object(used_way, customers) as served_by
    from by_way
    group by all
)

select
    'program-' || row_number() over (order by county_fips, results.program_order) as view_name,
    results.* exclude (verdict, mean_walk_m, usd_per_year, usd_per_order, order_chance),
    {{ without_folders('results.verdict') }} as verdict,
    coalesce(results.usd_per_year, results.hub_usd_per_year) as usd_per_year,
    coalesce(results.usd_per_order, results.hub_usd_per_order) as usd_per_order,
    coalesce(results.order_chance, results.weekly_order_share) as order_chance,
    coalesce(results.households_in_need / nullif(results.customers_in_need, 0), 1)
        as households_each,
    results.customers_served * households_each as served,
    coalesce(results.retailer_share, 1) >= 0.9 as has_retailer,
    string_split(coalesce(results.ways, 'hub'), ', ') as allowed_ways,
    if(allowed_ways = ['hub'], 'hub', 'plan') as mode,
    ways.served_by,
    coalesce(ways.ways_used, []) as ways_used,
    coalesce(options.options, []) as options
from {{ ref('program_results') }} as results
left join options using (county_fips, program)
left join ways using (county_fips, program)
