-- Each view in `tables` is exported for the pages to query as warehouse.NAME. Anyone who can open
-- the site can download them. A page loads a table whole, so keep a row for each customer or stop
-- out of them: files.sql splits those up.

-- A plan is a county under a scenario that the selectors offer. Pages name it by number, so that
-- no user's text enters their SQL. A county that failed has one plan, with no scenario.
create table plan_ids as
select
    row_number() over (order by county_name, county_fips, scenario_order) as plan_id,
    county_fips,
    scenario
from warehouse.counties
left join (from warehouse.scenario_results where purpose = 'plan') using (county_fips);

create view tables.plans as
select
    plan_id,
    scenario,
    counties.* exclude (status, failure),
    counties.status as county_status,
    without_folders(counties.failure) as failure,
    results.* exclude (county_fips, scenario, has_simulated_customers, distances, is_stale),
    results.home_usd - results.hub_usd as saved_usd,
    short_fleets.scenario is not null as lacks_vans,
    case
        when scenario is null then 'Failed'
        when results.status = 'no_deserts' then 'No food deserts'
        else verdict_label
    end || if(counties.is_stale, ' (stale)', '') as verdict_label,
    county_fips in (
        select county_fips from warehouse.source_versions
        where edition like '%OpenStreetMap%'
    ) as uses_osm
from plan_ids
inner join warehouse.counties as counties using (county_fips)
left join warehouse.scenario_results as results using (county_fips, scenario)
left join (select distinct county_fips, scenario from warehouse.assignments where status = 'no_vehicle')
    as short_fleets using (county_fips, scenario)
left join verdicts using (verdict)
order by plan_id;

create macro of_plans(name) as table
select * exclude (county_fips, scenario)
from plan_ids
inner join query_table('warehouse.' || name) using (county_fips, scenario);

create view tables.chain_ranking as from of_plans('chain_ranking');
create view tables.hub_choices as from of_plans('hub_choices');
create view tables.hub_frontier as from of_plans('hub_frontier');
create view tables.hub_targets as from of_plans('hub_targets');
create view tables.hubs as from of_plans('hubs');
create view tables.independent_ranking as from of_plans('independent_ranking');
create view tables.mixed_plans as from of_plans('mixed_plans');
create view tables.replication_results as from of_plans('replication_results');

create view tables.modes as
select
    plan_id,
    mode,
    count(*) as routes,
    sum(columns(['stops', 'orders', 'drive_miles', 'route_usd'])),
    sum(columns('^(drive|wait|service|paid)_min$'))
from of_plans('routes')
group by all;

-- Walks in tenths of the longest allowed. A walk of exactly that length is in the last.
create view tables.walks as
select
    plan_id,
    least(floor(10 * assignments.walk_m / plans.walk_m), 9) as tenth,
    count(*) as orders
from of_plans('assignments') as assignments
inner join tables.plans as plans using (plan_id)
where assignments.status = 'accepted'
group by all;

create view tables.left_out as
select
    plan_id,
    tract_geoid,
    coalesce(reason, status) as reason,
    remedy,
    count(*) as customers
from plan_ids
inner join warehouse.assignments using (county_fips, scenario)
inner join warehouse.customers using (county_fips, customer_id)
left join reasons using (status)
where status != 'accepted'
group by all;

create view tables.tract_results as
select
    * exclude (county_fips, scenario, lon, lat),
    tract_name(tract_geoid) as tract
from plan_ids
inner join warehouse.tract_results using (county_fips, scenario)
inner join warehouse.food_desert_tracts using (county_fips, tract_geoid)
left join verdicts using (verdict);

-- A store's opening or closing has no plan: it belongs to every plan of its county.
create view tables.changes as
select * exclude (scenario)
from warehouse.changes
left join plan_ids using (county_fips, scenario)
where scenario is null or plan_id is not null;

create view tables.source_versions as
select
    county_fips,
    source,
    source_order,
    file_name(origin) as file,
    edition,
    strftime(fetched_at, '%-d %b %Y') as first_seen,
    checksum[:12] as checksum,
    rows_read,
    without_folders(notice) as notice,
    case
        when edition = 'synthetic' then 'Made up for the demo'
        when edition like '%OpenStreetMap%' then '© OpenStreetMap contributors (ODbL)'
        when kind = 'atlas' then 'USDA Economic Research Service, Food Access Research Atlas'
        when kind = 'retailers' and regexp_matches(origin, '^https://([^/]*\.usda\.gov/|.*/snap_retailer_location_data/)')
            then 'USDA Food and Nutrition Service, SNAP retailers'
        -- Anyone's list of stores can be put in that layout.
        when kind = 'retailers' and edition is not null
            then 'Supplied with the settings, laid out as USDA''s list of SNAP retailers'
        when kind = 'tracts' or edition like '%TIGER%' then 'US Census Bureau'
        else 'Supplied with the settings'
    end as credit
from warehouse.source_versions
inner join source_kinds using (kind);

-- A count and five examples for each reason. A row left out of a whole file counts for every
-- county that reads the file.
create view tables.rejected_rows as
with by_reason as (
    select
        row_number() over (order by county_fips, kind, origin, reason) as group_id,
        county_fips,
        kind,
        origin,
        reason,
        count(*) as rows_left_out,
        min(detail) as detail,
        min({'row_number': row_number, 'record': record}, 5) as examples
    from warehouse.rejected_rows
    group by county_fips, kind, origin, reason
),

-- A store that is in two of a county's lists has all their names for its origin.
versions as (
    select county_fips, kind, origin from warehouse.source_versions
    union
    select county_fips, kind, string_agg(origin, ', ' order by origin)
    from warehouse.source_versions
    group by county_fips, kind
)

select
    group_id,
    coalesce(by_reason.county_fips, versions.county_fips) as county_fips,
    coalesce(source, by_reason.kind) as source,
    if(reason = 'duplicate_across_files', 'Several', file_name(by_reason.origin)) as file,
    reason,
    detail,
    rows_left_out,
    unnest(examples, recursive := true)
from by_reason
left join source_kinds using (kind)
left join versions
    on by_reason.county_fips is null
    and (by_reason.kind, by_reason.origin) = (versions.kind, versions.origin);

create view tables.study_counties as from warehouse.study_counties;
create view tables.study_instances as from warehouse.study_instances;

-- Evidence would print the least of losses as -0.0%.
create macro unsigned_zero(share) as if(abs(share) < 0.0005, 0, share);
create macro for_study_table(name) as table
select
    columns(lambda name_of: not regexp_matches(name_of, '_of_home$|_over_hub$')),
    unsigned_zero(columns('.*_of_home$|.*_over_hub$')) as "\0"
from query_table('warehouse.' || name);

create view tables.study_savings as from for_study_table('study_savings');

create view tables.study_windows as
select windows.*, spread.replications, spread.mean, spread.low_95, spread.high_95
from for_study_table('study_windows') as windows
left join (from warehouse.replication_results where measure = 'saved_share_of_home') as spread
    using (county_fips, scenario);

create view tables.study_effects as
select * exclude (factor_label), coalesce(factor_label, factor) as factor_label
from warehouse.study_effects
left join factors using (factor);

create view tables.study_results as
select
    county_fips,
    columns('^(instance|depot_level|chain_level|order_share|walk_m|vehicle_capacity|objective|variant)$'),
    columns('^(partner_stores|hubs|service_level|saving_over_hub)$|_per_order$|_share_of_home$')
from warehouse.study_results;
