with far as (
    select * from {{ ref('stg_unusable_places') }}
    where reason = 'too_far_from_road'
),

homes as (
    select
        homes.county_fips,
        count(*) as customers,
        count(far.place_id) as far_customers
    from {{ ref('customers') }} as homes
    left join far
        on
            homes.county_fips = far.county_fips
            and homes.customer_id = far.place_id
            and far.kind = 'customers'
    group by all
),

-- Far depots matter only where no other could take their place.
depots as (
    select
        ranked.county_fips,
        case
            when count(*) = 1 then 'the depot ' || min(coalesce(ranked.depot_name, ranked.depot_id))
            else format('{:,} depots', count(*))
        end as far_depots
    from {{ ref('int_ranked_depots') }} as ranked
    inner join far
        on
            ranked.county_fips = far.county_fips
            and ranked.depot_id = far.place_id
            and far.kind = 'depots'
    anti join {{ ref('stg_usable_depots') }} as usable on ranked.county_fips = usable.county_fips
    group by all
)

select
    county_fips,
    homes.customers,
    homes.far_customers,
    depots.far_depots
from homes
left join depots using (county_fips)
where
    depots.far_depots is not null
    -- One or two stray orders are more likely mistyped.
    or homes.far_customers >= greatest(homes.customers / 10, least(homes.customers, 3))
