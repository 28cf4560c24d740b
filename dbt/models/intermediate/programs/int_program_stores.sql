select
    county_fips,
    program,
    store_id,
    stores.lon,
    stores.lat,
    list_contains(programs.required_ids, store_id) as is_required,
    sites.hub_capacity
from {{ ref('int_county_programs') }}
inner join {{ ref('stg_programs') }} as programs using (program)
inner join {{ ref('candidate_stores') }} as stores using (county_fips)
left join {{ ref('stg_user_sites') }} as sites using (county_fips, store_id)
where
    case
        when list_contains(programs.excluded_ids, store_id) then false
        when list_contains(programs.required_ids, store_id) then true
        when stores.is_extra_site then programs.use_sites
        when programs.partners = 'chains' then stores.chain is not null
        else programs.partners = 'all' or list_contains(programs.partner_brands, stores.brand)
    end
