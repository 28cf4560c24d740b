select
    ranks.county_fips,
    ranks.scenario,
    ranks.signing_order,
    ranks.chain,
    (
        select count(*)::integer from {{ ref('candidate_stores') }} as stores
        where stores.county_fips = ranks.county_fips and stores.chain = ranks.chain
    ) as candidate_stores,
    ranks.orders_added,
    ranks.orders_alone,
    ranks.orders_reached,
    ranks.orders_reached / results.customers as reach_share
from {{ ref('stg_partner_ranks') }} as ranks
inner join {{ ref('scenario_results') }} as results using (county_fips, scenario)
where ranks.chain is not null
order by ranks.county_fips, ranks.scenario, ranks.signing_order
