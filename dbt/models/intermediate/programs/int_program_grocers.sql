with programs as (
    select
        wanted.*,
        settings.seed,
        settings.grocer_brands
    from {{ ref('int_county_programs') }} as wanted
    inner join {{ ref('stg_programs') }} as settings using (program)
),

-- One home stands for all those in a cell of about 5 km.
homes as (
    select
        county_fips,
        programs.program,
        arg_min(customers.lon, customers.customer_id) as lon,
        arg_min(customers.lat, customers.customer_id) as lat
    from programs
    inner join {{ ref('int_customers') }} as customers using (county_fips)
    where coalesce(customers.seed, programs.seed) = programs.seed
    group by county_fips, programs.program, round(customers.lon * 20), round(customers.lat * 20)
),

named as (
    select distinct
        county_fips,
        program,
        store_id,
        true as is_named_store
    from {{ ref('int_single_grocers') }}
),

branded as (
    select
        county_fips,
        program,
        stores.store_id as depot_id,
        coalesce(stores.brand, stores.store_name) as brand,
        stores.lon,
        stores.lat,
        programs.grocer_brands is not null as is_listed,
        min({{ great_circle_m('stores', 'homes') }}) as distance_m
    from programs
    inner join homes using (county_fips, program)
    inner join {{ ref('int_supermarkets') }} as stores using (county_fips)
    anti join {{ ref('stg_user_depots') }} using (county_fips)
    left join named using (county_fips, program, store_id)
    where
        named.is_named_store
        or coalesce(list_contains(programs.grocer_brands, stores.brand), stores.brand is not null)
    group by all
),

-- A county's roads are kept to 25 km around its places. They are extended to the nearest store of
-- a listed brand, however far it is.
supermarkets as (
    select
        * exclude (is_listed, distance_m),
        false as is_fallback,
        false as is_depot,
        is_listed and row_number() over (
            partition by county_fips, program, brand order by distance_m, depot_id
        ) = 1 as needs_roads
    from branded
    qualify needs_roads or distance_m <= 25000
)

select * from supermarkets

union all by name

select
    depots.county_fips,
    programs.program,
    depots.depot_id,
    coalesce(stores.brand, 'depots') as brand,
    depots.lon,
    depots.lat,
    depots.basis != 'own_file' as is_fallback,
    depots.basis = 'own_file' as is_depot,
    depots.basis = 'own_file' and programs.is_named as needs_roads
from programs
inner join {{ ref('int_ranked_depots') }} as depots using (county_fips)
left join {{ ref('int_supermarkets') }} as stores
    on
        depots.county_fips = stores.county_fips
        and depots.depot_id = stores.store_id
        and depots.basis != 'own_file'
where depots.basis = 'own_file' or programs.grocer_brands is null
