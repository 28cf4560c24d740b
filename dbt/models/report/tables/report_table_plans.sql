with short_fleets as (
    select distinct
        county_fips,
        scenario
    from {{ ref('assignments') }}
    where status = 'no_vehicle'
),

warnings as (
    select
        counties.county_fips,
        string_agg(
            {{ without_folders('notices.message') }}, chr(10)
            order by notices.is_headline desc, notices.message asc
        ) filter (where notices.is_warning) as warnings,
        count(*) filter (where notices.is_headline) as headline_warnings,
        list(distinct notices.caveat order by notices.caveat)
        filter (where notices.caveat is not null) as caveats,
        list({{ without_folders('notices.message') }} order by notices.message)
        filter (where notices.caveat is not null and not notices.is_warning) as caveats_in_full
    from {{ ref('counties') }} as counties
    inner join {{ ref('notices') }} as notices
        on counties.county_fips = coalesce(notices.county_fips, counties.county_fips)
    group by all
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
    coalesce(warnings.caveats, []) as caveats,
    coalesce(warnings.caveats_in_full, []) as caveats_in_full,
    strftime(current_date, '%B %-d, %Y') as written_on,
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
