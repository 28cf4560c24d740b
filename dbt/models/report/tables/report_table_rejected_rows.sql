with by_reason as (
    select
        row_number() over (order by county_fips, kind, origin, reason) as group_id,
        county_fips,
        kind,
        origin,
        reason,
        count(*) as rows_left_out,
        min(detail) as detail,
        min({ 'row_number': row_number, 'record': record }, 5) as examples
    from {{ ref('rejected_rows') }}
    group by county_fips, kind, origin, reason
),

-- The origin of a store that is in two of a county's lists is the names of all those lists.
versions as (
    select
        county_fips,
        kind,
        origin
    from {{ ref('source_versions') }}

    union

    select
        county_fips,
        kind,
        string_agg(origin, ', ' order by origin) as origin
    from {{ ref('source_versions') }}
    group by county_fips, kind
)

select
    by_reason.group_id,
    coalesce(by_reason.county_fips, versions.county_fips) as county_fips,
    -- Two kinds are not files, but places that the roads do not serve.
    case by_reason.kind
        when 'stores' then 'Stores'
        when 'customers' then 'Customers'
        else coalesce(kinds.source, by_reason.kind)
    end as source,
    if(reason = 'duplicate_across_files', 'Several', {{ file_name('by_reason.origin') }}) as file,
    by_reason.reason,
    by_reason.detail,
    by_reason.rows_left_out,
    examples.example.row_number,
    if(
        counties.hides_households and by_reason.kind in ('orders', 'customers'),
        '(withheld)',
        examples.example.record
    ) as record
from by_reason
cross join unnest(by_reason.examples) as examples (example)
left join {{ ref('source_kinds') }} as kinds using (kind)
left join versions
    on
        by_reason.county_fips is null
        and by_reason.kind = versions.kind
        and by_reason.origin = versions.origin
inner join {{ ref('counties') }} as counties
    on counties.county_fips = coalesce(by_reason.county_fips, versions.county_fips)
