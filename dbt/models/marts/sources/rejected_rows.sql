with names as (
    select
        county_fips,
        'stores' as kind,
        store_id as place_id,
        store_name as place_name
    from {{ ref('candidate_stores') }}

    union all

    select
        county_fips,
        'depots' as kind,
        depot_id as place_id,
        depot_name as place_name
    from {{ ref('int_ranked_depots') }}
)

select
    kind,
    origin,
    row_number,
    record,
    reason,
    detail
from {{ ref('stg_rejected_rows') }}

union all by name

select
    places.county_fips,
    places.kind,
    concat_ws(': ', places.place_id, names.place_name) as record,
    places.reason,
    places.detail
from {{ ref('stg_unusable_places') }} as places
left join names using (county_fips, kind, place_id)

union all by name

select
    county_fips,
    if(basis = 'USDA Atlas', 'atlas', 'acs') as kind,
    tract_geoid as record,
    'households_unknown' as reason,
    'this desert tract has no ' || if(kind = 'atlas', 'TractHUNV', 'estimate of vehicles')
    || ', so it gets no customers' as detail
from {{ ref('food_desert_tracts') }}
where households_no_vehicle is null

union all by name

select
    county_fips,
    'sites' as kind,
    concat_ws(': ', store_id, store_name) as record,
    'site_closed' as reason,
    closed_reason || ', so it is no program''s hub' as detail
from {{ ref('candidate_stores') }}
where closed_reason is not null

order by kind, origin, row_number, county_fips, record, reason
