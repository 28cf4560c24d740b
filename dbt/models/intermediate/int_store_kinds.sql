with retailers as (
    select * from {{ ref('stg_retailers') }}
),

all_names as (
    select string_agg(distinct plain_name, chr(10)) as lines from retailers
),

brand_matches as (
    select
        brands.brand,
        brands.category,
        {{ matching_names('all_names.lines', 'brands.name_pattern') }} as plain_name
    from {{ ref('store_brands') }} as brands
    cross join all_names
),

-- If a name has two brands, as "Shell Circle K" does, prefer the store's to the fuel brand.
brands_by_name as (
    select
        plain_name,
        first(brand order by category = 'fuel', brand) as brand
    from brand_matches
    group by plain_name
),

name_kinds as (
    select
        name_pattern,
        kind
    from {{ ref('store_name_kinds') }}

    union all

    -- A name that others bear too must go on as a chain's does: "Food Depot 12", not "Food Depot
    -- Imports".
    select
        if(
            is_common_name,
            '(' || name_pattern || ')S?'
            || '( (FOODS?|(SUPER ?)?(MARKETS?|MKT)|MARKETPLACE|STORES?|CO|CORP|INC|LLC))*'
            || '( [0-9]| OF |( [A-Z]+)+ [0-9]+$|$)',
            name_pattern
        ) as name_pattern,
        'large_grocer' as kind
    from {{ ref('grocer_brands') }}
    where name_pattern != ''
),

kind_matches as (
    select
        kinds.kind,
        {{ matching_names('all_names.lines', 'kinds.name_pattern') }} as plain_name
    from name_kinds as kinds
    cross join all_names
),

trades as (
    select plain_name from kind_matches
    where kind = 'small'
),

-- A grocer's name does not count if the name also has a small store's brand or trade: "Safeway
-- Fuel" is a small store.
kinds_by_name as (
    select
        plain_name,
        min(kind) as kind
    from kind_matches
    anti join brands_by_name using (plain_name)
    where
        kind != 'small'
        and (kind != 'large_grocer' or plain_name not in (select trades.plain_name from trades))
    group by plain_name
),

-- USDA's current list has few types, and calls a commissary a supermarket.
not_public as (
    select distinct
        plain_name,
        kind
    from kind_matches
    where kind = 'not_public'
),

kinds_by_type as (
    select
        listed.store_type,
        min(types.kind) as kind
    from (select distinct store_type from retailers) as listed
    inner join {{ ref('store_types') }} as types
        on regexp_matches(upper(listed.store_type), types.type_pattern)
    group by listed.store_type
)

select
    retailers.county_fips,
    retailers.store_id,
    brands_by_name.brand,
    coalesce(
        not_public.kind,
        if(retailers.store_type is null, kinds_by_name.kind, kinds_by_type.kind),
        'small'
    ) as kind,
    regexp_matches(retailers.plain_name, '^(WAL ?MART\b|WM SUPERC)') as is_walmart,
    retailers.tract_geoid is not null as is_in_county
from retailers
left join brands_by_name using (plain_name)
left join kinds_by_name using (plain_name)
left join not_public using (plain_name)
left join kinds_by_type using (store_type)
