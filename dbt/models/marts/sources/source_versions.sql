select
    county_fips,
    kind,
    origin,
    checksum,
    edition,
    fetched_at,
    is_download,
    rows_read,
    rows_rejected,
    notice
from {{ ref('stg_source_versions') }}
order by county_fips, kind, origin
