with seeds as (
    select distinct seed from {{ ref('stg_scenarios') }}
),

draws as (
    select
        customers.* exclude (seed),
        seeds.seed,
        coalesce(customers.window_start_min, customers.window_end_min) is not null
            as has_own_window,
        {{ draw('home window', 'seeds.seed', 'customers.customer_id') }} as u,
        -- Shuffle the customers once per seed. A scenario takes the first `order_share` of them,
        -- so those who order under a smaller share also order under a larger one.
        row_number() over (
            county_and_seed
            order by
                {{ draw('order', 'seeds.seed', 'customers.customer_id') }}, customers.customer_id
        ) as place_in_queue,
        count(*) over county_and_seed as queue_length
    from {{ ref('int_customers') }} as customers
    inner join seeds
        on coalesce(customers.seed, seeds.seed) = seeds.seed
    window county_and_seed as (partition by customers.county_fips, seeds.seed)
)

select
    draws.county_fips,
    scenarios.scenario,
    draws.customer_id,
    draws.totes,
    -- If an order's own window lacks a start or an end, use the day's.
    if(
        draws.has_own_window,
        round(60 * coalesce(draws.window_start_min, least(0, draws.window_end_min)))::integer,
        {{ window_edge_s('draws.u', 'scenarios.home_windows', 'scenarios.horizon_min', 0) }}
    ) as window_start_s,
    if(
        draws.has_own_window,
        round(60 * coalesce(
            draws.window_end_min, greatest(scenarios.horizon_min, draws.window_start_min)
        ))::integer,
        {{ window_edge_s('draws.u', 'scenarios.home_windows', 'scenarios.horizon_min', 1) }}
    ) as window_end_s
from draws
inner join {{ ref('stg_scenarios') }} as scenarios using (seed)
where draws.place_in_queue <= round(draws.queue_length * scenarios.order_share::decimal(9, 8))
order by draws.county_fips, scenarios.scenario, draws.customer_id
