select
    plans.plan_id,
    partners.* exclude (county_fips, scenario),
    stores.address,
    (plans.orders_in_reach + sum(partners.orders_added) over so_far) / plans.customers
        as reach_share
from {{ ref('report_table_plans') }} as plans
inner join {{ ref('next_partners') }} as partners using (county_fips, scenario)
left join {{ ref('candidate_stores') }} as stores using (county_fips, store_id)
window so_far as (partition by plans.plan_id, partners.kind order by partners.signing_order)
