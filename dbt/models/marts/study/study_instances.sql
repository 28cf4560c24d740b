select
    county_fips,
    instance,
    any_value(depot_level) as depot_level,
    any_value(chain_level) as chain_level,
    any_value(order_share) as order_share,
    max(depots) as depots,
    max(partner_stores) as partner_stores,
    max(customers) as customers
from {{ ref('study_results') }}
where instance is not null
group by county_fips, instance
order by county_fips, instance
