with outcomes as (
    select
        plans.view_name,
        county_fips,
        customer_id,
        assigned.status,
        assigned.store_id,
        assigned.walk_m,
        labels.reason,
        labels.remedy,
        assigned.status = 'accepted' as is_served,
        if(is_served, 'hub', null) as way,
        true as is_eligible,
        coalesce(homes.supermarket_walk_m > plans.walk_m, true) as is_in_need
    from {{ ref('report_table_plans') }} as plans
    inner join {{ ref('assignments') }} as assigned using (county_fips, scenario)
    inner join {{ ref('customers') }} as homes using (county_fips, customer_id)
    left join {{ ref('reason_labels') }} as labels on assigned.status = labels.status

    union all by name

    select
        programs.view_name,
        county_fips,
        enrolled.customer_id,
        enrolled.status,
        enrolled.store_id,
        enrolled.walk_m,
        labels.reason,
        labels.remedy,
        enrolled.status = 'served' as is_served,
        if(is_served, coalesce(enrolled.way, 'hub'), null) as way,
        enrolled.status not in ('has_supermarket', 'outside_districts') as is_eligible,
        is_eligible as is_in_need
    from {{ ref('report_programs') }} as programs
    inner join {{ ref('program_customers') }} as enrolled using (county_fips, program)
    left join {{ ref('program_reason_labels') }} as labels on enrolled.status = labels.status
),

-- No longer walk and no new partner would help a home that the streets do not join to any store.
stranded as (
    select
        county_fips,
        record as customer_id,
        'no_store_in_reach' as status,
        'Their homes are cut off in the street map' as reason,
        'Check their coordinates, or use a fuller road file (roads).' as remedy
    from {{ ref('rejected_rows') }}
    where kind = 'customers'
)

select
    outcomes.* exclude (customer_id, reason, remedy),
    coalesce(stranded.reason, outcomes.reason, outcomes.status) as reason,
    coalesce(stranded.remedy, outcomes.remedy) as remedy,
    homes.tract_geoid,
    homes.lon,
    homes.lat,
    homes.supermarket_walk_m
from outcomes
inner join {{ ref('customers') }} as homes using (county_fips, customer_id)
left join stranded using (county_fips, customer_id, status)
