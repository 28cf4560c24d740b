-- `supermarkets` reaches far beyond the county, and a map needs only those around its deserts.
with extents as (
    select
        county_fips,
        min(lon) - 0.15 as west,
        max(lon) + 0.15 as east,
        min(lat) - 0.12 as south,
        max(lat) + 0.12 as north
    from (
        select * from {{ ref('food_desert_tracts') }}
        union all by name
        select * from {{ ref('candidate_stores') }}
    )
    group by all
),

supermarkets as (
    select
        county_fips,
        list({ 'name': store_name, 'address': address, 'at': [lat, lon] } order by store_id)
            as supermarkets
    from {{ ref('supermarkets') }}
    inner join extents using (county_fips)
    where lon between west and east and lat between south and north
    group by all
),

districts as (
    select
        county_fips,
        list({ 'name': district, 'at': [lat, lon], 'shape': geojson::json } order by district)
            as districts
    from {{ ref('district_shapes') }}
    group by all
)

select
    county_fips as name,
    json_object(
        'supermarkets', coalesce(supermarkets.supermarkets, []),
        'districts', coalesce(districts.districts, [])
    ) as content
from {{ ref('counties') }}
left join supermarkets using (county_fips)
left join districts using (county_fips)
