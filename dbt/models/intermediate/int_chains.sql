select
    county_fips,
    brand as chain,
    count(*) as stores_in_county
from {{ ref('int_store_kinds') }}
where is_in_county and kind = 'small' and brand is not null
group by county_fips, brand
having count(*) >= 3
