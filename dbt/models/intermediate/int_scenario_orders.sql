with draws as (
    select
        customers.* exclude (seed),
        seeds.seed,
        {{ draw('home window', 'seeds.seed', 'customers.customer_id') }} as u,
        -- Taking orders from the front of one queue makes a smaller share part of a larger one.
        row_number() over (
            county_and_seed
            order by {{ draw('order', 'seeds.seed', 'customers.customer_id') }}, customers.customer_id
        ) as place_in_queue,
        count(*) over county_and_seed as queue_length
    from {{ ref('customers') }} as customers
    inner join (select distinct seed from {{ ref('stg_scenarios') }}) as seeds
        on coalesce(customers.seed, seeds.seed) = seeds.seed
    window county_and_seed as (partition by customers.county_fips, seeds.seed)
)

select
    draws.county_fips,
    scenarios.scenario,
    draws.customer_id,
    draws.totes,
    coalesce(
        round(draws.window_start_min * 60)::integer,
        {{ window_edge_s('draws.u', 'scenarios.home_windows', 'scenarios.horizon_min', 0) }}
    ) as window_start_s,
    coalesce(
        round(draws.window_end_min * 60)::integer,
        {{ window_edge_s('draws.u', 'scenarios.home_windows', 'scenarios.horizon_min', 1) }}
    ) as window_end_s
from draws
inner join {{ ref('stg_scenarios') }} as scenarios using (seed)
where draws.place_in_queue <= round(draws.queue_length * scenarios.order_share::decimal(9, 8))
order by draws.county_fips, scenarios.scenario, draws.customer_id
