with short_fleets as (
    select distinct
        county_fips,
        scenario
    from {{ ref('assignments') }}
    where status = 'no_vehicle'
),

warnings as (
    select
        county_fips,
        string_agg(
            {{ without_folders('message') }}, chr(10) order by is_headline desc, message asc
        ) as warnings,
        count(*) filter (where is_headline) as headline_warnings
    from {{ ref('notices') }}
    where is_warning
    group by county_fips
)

select
    plan_id,
    'plan-' || plan_id as view_name,
    scenario,
    counties.* exclude (status, failure),
    counties.status as county_status,
    -- An error may quote a household's id or place.
    if(
        counties.hides_households and counties.failure is not null,
        '`foodhub status` gives the cause.',
        {{ without_folders('counties.failure') }}
    ) as failure,
    results.* exclude (
        county_fips, scenario, has_simulated_customers, distances, is_stale, mean_walk_m
    ),
    {{ shown_walk_m('results.mean_walk_m') }} as mean_walk_m,
    warnings.warnings,
    coalesce(warnings.headline_warnings, 0) as headline_warnings,
    results.home_usd - results.hub_usd as saved_usd,
    short_fleets.scenario is not null as lacks_vans,
    case
        when scenario is null then 'Failed'
        when results.status = 'no_deserts' then 'No food deserts'
        else labels.verdict_label
    end || if(counties.is_stale, ' (stale)', '') as verdict_label,
    county_fips in (
        select versions.county_fips from {{ ref('source_versions') }} as versions
        where versions.edition like '%OpenStreetMap%'
    ) as uses_osm,
    county_fips in (
        select stores.county_fips from {{ ref('candidate_stores') }} as stores
        where stores.is_extra_site
    ) as has_sites
from {{ ref('report_plan_ids') }}
inner join {{ ref('counties') }} as counties using (county_fips)
left join {{ ref('scenario_results') }} as results using (county_fips, scenario)
left join warnings using (county_fips)
left join short_fleets using (county_fips, scenario)
left join {{ ref('verdict_labels') }} as labels using (verdict)
order by plan_id
