{% set m_per_min = '(3 * ' ~ meters_per_mile() ~ ' / 60)' %}

-- A program's counts are of households, and a scenario's of customers.
-- Walks are at 3 mph. A supermarket beyond the distance searched counts as farther than any other.
with in_need as (
    select
        *,
        coalesce(supermarket_walk_m, 1e6) / {{ m_per_min }} as before_min,
        least(before_min, if(is_served, coalesce(walk_m, 0) / {{ m_per_min }}, null)) as after_min
    from {{ ref('report_outcomes') }}
    where is_in_need
),

totals as (
    select
        view_name,
        count(*) as in_need,
        count(*) filter (where is_served) as served,
        count(*) filter (where way != 'hub') as delivered,
        quantile_disc(before_min, 0.5) filter (where way = 'hub') as median_before_min,
        quantile_disc(after_min, 0.5) filter (where way = 'hub') as median_after_min
    from in_need
    group by all
),

by_walk as (
    select
        in_need.view_name,
        bands.over_min,
        count(*) filter (
            where in_need.before_min > bands.over_min and in_need.before_min <= bands.up_to_min
        ) as customers_before,
        count(*) filter (
            where in_need.after_min > bands.over_min and in_need.after_min <= bands.up_to_min
        ) as customers_after
    from in_need
    cross join (
        values (-1, 5), (5, 10), (10, 15), (15, 20), (20, 30), (30, 1e6)
    ) as bands (over_min, up_to_min)
    group by all
),

walks as (
    select
        view_name,
        list({
            'over_min': over_min, 'before': customers_before * households_each,
            'after': customers_after * households_each
        } order by over_min) as walks
    from by_walk
    inner join {{ ref('report_views') }} using (view_name)
    group by all
),

by_area as (
    select
        view_name,
        'tract' as kind,
        coalesce('Tract ' || {{ tract_name('tract_geoid') }}, 'Outside the county') as area,
        count(*) as in_need,
        count(*) filter (where is_served) as served
    from in_need
    group by all

    union all by name

    select
        plans.view_name,
        'district' as kind,
        districts.district as area,
        districts.customers_in_need as in_need,
        districts.accepted_in_need as served
    from {{ ref('report_table_plans') }} as plans
    inner join {{ ref('district_results') }} as districts using (county_fips, scenario)

    union all by name

    select
        programs.view_name,
        'district' as kind,
        districts.district as area,
        districts.customers_in_need as in_need,
        districts.customers_served as served
    from {{ ref('report_programs') }} as programs
    inner join {{ ref('program_districts') }} as districts using (county_fips, program)
),

areas as (
    select
        view_name,
        list({
            'kind': kind, 'name': area,
            'in_need': in_need * households_each, 'served': served * households_each
        } order by kind asc, in_need desc, area asc) as areas
    from by_area
    inner join {{ ref('report_views') }} using (view_name)
    group by all
),

by_reason as (
    select
        view_name,
        reason,
        remedy,
        count(*) as customers
    from in_need
    where not is_served
    group by all
),

reasons as (
    select
        view_name,
        list({
            'reason': reason, 'remedy': remedy, 'customers': customers * households_each
        } order by customers desc, reason asc) as reasons
    from by_reason
    inner join {{ ref('report_views') }} using (view_name)
    group by all
)

select
    view_name as name,
    json_object(
        'in_need', coalesce(totals.in_need, 0) * views.households_each,
        'served', coalesce(totals.served, 0) * views.households_each,
        'delivered', coalesce(totals.delivered, 0) * views.households_each,
        'households_each', views.households_each,
        'median_before_min', round(totals.median_before_min),
        'median_after_min', round(totals.median_after_min),
        'walks', coalesce(walks.walks, []),
        'areas', coalesce(areas.areas, []),
        'reasons', coalesce(reasons.reasons, [])
    ) as content
from {{ ref('report_views') }} as views
left join totals using (view_name)
left join walks using (view_name)
left join areas using (view_name)
left join reasons using (view_name)
