select
    ranks.county_fips,
    ranks.scenario,
    ranks.signing_order,
    ranks.store_id,
    stores.store_name,
    stores.address,
    stores.is_extra_site,
    ranks.orders_added,
    ranks.orders_alone,
    ranks.orders_reached,
    ranks.orders_reached / results.customers as reach_share
from {{ ref('stg_partner_ranks') }} as ranks
inner join {{ ref('scenario_results') }} as results using (county_fips, scenario)
inner join {{ ref('candidate_stores') }} as stores using (county_fips, store_id)
order by ranks.county_fips, ranks.scenario, ranks.signing_order
