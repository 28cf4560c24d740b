select
    county_fips || if(classes.is_major, '-major', '-minor') as name,
    coalesce(streets.geojson, 'null') as content
from {{ ref('counties') }}
cross join (values (true), (false)) as classes (is_major)
left join {{ ref('streets') }} as streets using (county_fips, is_major)

union all

select
    county_fips || '-names' as name,
    to_json(coalesce(
        list({ 'name': named.name, 'is_major': named.is_major, 'polyline': named.polyline }
        order by named.name, named.polyline) filter (where named.name is not null),
        []
    )) as content
from {{ ref('counties') }}
left join {{ ref('street_names') }} as named using (county_fips)
group by county_fips
