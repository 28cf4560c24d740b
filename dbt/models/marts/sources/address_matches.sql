select
    county_fips,
    kind,
    row_number,
    place_id,
    typed_address,
    matched_address,
    lon,
    lat,
    doubt
from {{ ref('stg_address_matches') }}
order by county_fips, kind, row_number
