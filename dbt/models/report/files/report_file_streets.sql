select
    county_fips || if(classes.is_major, '-major', '-minor') as name,
    coalesce(streets.geojson, 'null') as content
from {{ ref('counties') }}
cross join (values (true), (false)) as classes (is_major)
left join {{ ref('streets') }} as streets using (county_fips, is_major)
