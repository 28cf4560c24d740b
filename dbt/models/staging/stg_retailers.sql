select
    *,
    -- "WALGREEN'S #12" and "Walgreens 12" must match the same pattern.
    trim(regexp_replace(
        regexp_replace(upper(strip_accents(store_name)), '[''’`]', '', 'g'), '[^A-Z0-9]+', ' ', 'g'
    )) as plain_name
from {{ source('inputs', 'retailers') }}
