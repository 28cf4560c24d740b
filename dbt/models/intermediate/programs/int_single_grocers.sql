with named as (
    select
        program,
        unnest(single_grocers) as given
    from {{ ref('stg_programs') }}
)

-- A name may leave out the store's number.
select
    stores.county_fips,
    named.program,
    named.given,
    stores.store_id
from named
inner join {{ ref('int_listed_supermarkets') }} as stores
    on
        named.given = stores.store_id
        or {{ plain_name('named.given') }} in (
            {{ plain_name('stores.store_name') }},
            regexp_replace({{ plain_name('stores.store_name') }}, '( [0-9]+)+$', '')
        )
