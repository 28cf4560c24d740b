select
    county_fips,
    ranks.scenario,
    if(store_id is null, 'chain', 'store') as kind,
    ranks.signing_order,
    coalesce(ranks.chain, stores.store_name) as name,
    store_id,
    ranks.orders_added
from {{ ref('stg_next_partners') }} as ranks
left join {{ ref('candidate_stores') }} as stores using (county_fips, store_id)
order by county_fips, ranks.scenario, kind, ranks.signing_order
