with stores as (
    select
        county_fips,
        list({
            'store_id': store_id, 'name': store_name, 'address': address, 'chain': chain,
            'is_extra_site': is_extra_site, 'at': [lat, lon]
        } order by store_id) as stores
    from {{ ref('candidate_stores') }}
    group by all
),

-- `depots` holds those of every scenario, best first. A plan uses the first few.
depots as (
    select
        plan_id,
        list_slice(
            list({ 'name': depot_name, 'at': [lat, lon] } order by depot_rank),
            1, any_value(plans.depots)
        ) as depots
    from {{ ref('report_table_plans') }} as plans
    inner join {{ ref('depots') }} using (county_fips)
    group by all
),

customers as (
    select
        plan_id,
        list({
            'at': [round(lat, 5), round(lon, 5)], 'store_id': store_id, 'walk_m': round(walk_m),
            'reason': if(status = 'accepted', null, coalesce(reason, status))
        } order by customer_id) as customers
    from {{ ref('report_plan_ids') }}
    inner join {{ ref('assignments') }} using (county_fips, scenario)
    inner join {{ ref('customers') }} using (county_fips, customer_id)
    left join {{ ref('reason_labels') }} using (status)
    group by all
)

select
    plan_id as name,
    json_object(
        'stores', coalesce(stores.stores, []),
        'depots', coalesce(depots.depots, []),
        'customers', coalesce(customers.customers, [])
    ) as content
from {{ ref('report_plan_ids') }}
left join stores using (county_fips)
left join depots using (plan_id)
left join customers using (plan_id)
