select
    *,
    {{ plain_name('store_name') }} as plain_name
from {{ source('inputs', 'extra_supermarkets') }}
