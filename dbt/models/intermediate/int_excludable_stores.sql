-- The user's own sites are left out: whoever lists a place has already chosen it.
with stores as (
    select
        stores.county_fips,
        stores.store_id,
        {{ plain_name('stores.store_name') }} as plain_name,
        upper(stores.store_type) as store_type,
        brands.category
    from {{ ref('candidate_stores') }} as stores
    left join {{ ref('store_brands') }} as brands using (brand)
    where not stores.is_extra_site
),

fields as (
    select
        county_fips,
        store_id,
        plain_name,
        unnest(['name', 'type', 'brand']) as field,
        unnest([plain_name, store_type, category]) as wording
    from stores
),

all_wordings as (
    select
        field,
        string_agg(distinct wording, chr(10)) as lines
    from fields
    group by field
),

matches as (
    select
        rules.kind,
        rules.field,
        rules.unless_name,
        {{ matching_names('all_wordings.lines', 'rules.pattern') }} as wording
    from {{ ref('excludable_kinds') }} as rules
    inner join all_wordings using (field)
)

select distinct
    fields.county_fips,
    fields.store_id,
    matches.kind
from fields
inner join matches using (field, wording)
where regexp_matches(fields.plain_name, nullif(matches.unless_name, '')) is not true
