with unwelcome as (
    select
        county_fips,
        store_id,
        list(kind) as kinds
    from {{ ref('int_excludable_stores') }}
    group by all
),

adopted as (
    select distinct
        county_fips,
        program,
        store_id,
        true as is_adopted
    from {{ ref('stg_adopted_plans') }}
    where kind = 'hub'
)

select
    county_fips,
    program,
    store_id,
    stores.store_name,
    stores.lon,
    stores.lat,
    list_contains(programs.required_ids, store_id) as is_required,
    sites.hub_capacity,
    -- A closed site has empty hours, so it gets no delivery even if it is required. `store_hours`
    -- can stand in for hours that cannot be read, but opens nothing that is closed.
    coalesce(
        if(stores.closed_reason != 'its hours cannot be read', '', null),
        programs.store_hours ->> ('/' || replace(replace(store_id, '~', '~0'), '/', '~1')),
        stores.hours
    ) as hours
from {{ ref('int_county_programs') }}
inner join {{ ref('stg_programs') }} as programs using (program)
inner join {{ ref('candidate_stores') }} as stores using (county_fips)
left join {{ ref('stg_user_sites') }} as sites using (county_fips, store_id)
left join unwelcome using (county_fips, store_id)
left join adopted using (county_fips, program, store_id)
where
    case
        when list_contains(programs.excluded_ids, store_id) then false
        when adopted.is_adopted then stores.closed_reason is null
        when list_contains(programs.required_ids, store_id) then true
        when stores.is_extra_site then programs.use_sites
        when list_has_any(programs.kinds, unwelcome.kinds) then false
        when programs.partners = 'chains' then stores.chain is not null
        else programs.partners = 'all' or list_contains(programs.partner_brands, stores.brand)
    end
