with named as (
    select
        county_fips,
        list({ 'name': name, 'is_major': is_major, 'polyline': polyline } order by name, polyline)
            as streets
    from {{ ref('street_names') }}
    group by all
)

select
    county_fips || if(classes.is_major, '-major', '-minor') as name,
    coalesce(streets.geojson, 'null') as content
from {{ ref('counties') }}
cross join (values (true), (false)) as classes (is_major)
left join {{ ref('streets') }} as streets using (county_fips, is_major)

union all

select
    county_fips || '-names' as name,
    to_json(coalesce(named.streets, [])) as content
from {{ ref('counties') }}
left join named using (county_fips)
