with undecided as (
    select
        county_fips,
        count(*) filter (where reason = 'income_unknown') as no_income,
        count(*) filter (where reason = 'access_unknown') as no_access
    from {{ ref('desert_reasons') }}
    group by county_fips
),

-- Under the Atlas, the blocks of other tracts decide nothing.
thinly_covered as (
    select
        county_fips,
        count(*) as tracts
    from {{ ref('stg_tract_shapes') }} as shapes
    inner join {{ ref('desert_reasons') }} as reasons using (county_fips, tract_geoid)
    where
        shapes.block_cover_share < 0.5
        and (reasons.is_desert or reasons.basis != 'USDA Atlas')
    group by county_fips
),

without_homes as (
    select
        county_fips,
        count(distinct tract_geoid) as tracts
    from {{ ref('stg_tract_pieces') }} as pieces
    inner join {{ ref('stg_tract_shapes') }} as shapes using (county_fips, tract_geoid)
    semi join {{ ref('int_tract_customers') }} using (county_fips, tract_geoid)
    where not pieces.is_by_block and shapes.block_cover_share is not null
    group by county_fips
),

findings as (
    select
        county_fips,
        'tracts that could not be judged for lack of an estimate or of blocks: '
        || (no_income + no_access) || '. They count as no desert; see `desert_reasons`.' as finding
    from undecided
    where no_income + no_access > 0

    union all

    select
        county_fips,
        'tracts that the blocks cover less than half of: ' || tracts
        || '. Check that the `blocks` file is whole.' as finding
    from thinly_covered

    union all

    select
        county_fips,
        'desert tracts with no inhabited block: ' || tracts
        || '. Their homes are placed without blocks.' as finding
    from without_homes

    union all

    select
        county_fips,
        'the retailer list has no supermarket in or near it, so every tract has low access.'
            as finding
    from {{ ref('stg_counties') }}
    anti join {{ ref('int_supermarkets') }} using (county_fips)
    where deserts = 'current'
)

select
    county_fips,
    true as is_warning,
    counties.county_name || ': ' || findings.finding as message,
    'Some tracts rest on incomplete data' as caveat
from findings
inner join {{ ref('stg_counties') }} as counties using (county_fips)
