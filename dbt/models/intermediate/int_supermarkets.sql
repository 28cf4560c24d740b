select county_fips, store_id, store_name, brand, lon, lat
from {{ ref('stg_retailers') }}
inner join {{ ref('int_store_kinds') }} using (county_fips, store_id)
where kind = 'large_grocer'
