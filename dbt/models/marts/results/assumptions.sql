-- An orders file makes no use of customer_share, and a null takes the key out.
with counties as (
    select
        county_fips,
        if(has_own_orders, null, customer_share) as customer_share
    from {{ ref('stg_counties') }}
),

own_keys as (
    select
        results.county_fips,
        results.scenario,
        to_json(settings) as keys
    from {{ ref('scenario_results') }} as results
    inner join {{ ref('stg_scenarios') }} as settings using (scenario)  -- noqa: AL05

    union all by name

    select
        results.county_fips,
        results.program,
        to_json(settings) as keys
    from {{ ref('program_results') }} as results
    inner join {{ ref('stg_program_settings') }} as settings  -- noqa: AL05
        using (county_fips, program)
),

plans as (
    select
        own_keys.* exclude (keys),
        json_merge_patch(own_keys.keys, { 'customer_share': counties.customer_share }) as keys
    from own_keys
    inner join counties using (county_fips)
)

select
    plans.county_fips,
    plans.scenario,
    assumptions.assumption,
    assumptions.label,
    (plans.keys ->> assumptions.assumption)::double as value,
    assumptions.default_value,
    assumptions.low,
    assumptions.high,
    assumptions.unit,
    assumptions.mark,
    assumptions.source,
    assumptions.assumption_order,
    plans.program
from plans
inner join {{ ref('stg_assumptions') }} as assumptions
    on (plans.keys ->> assumptions.assumption) is not null
order by plans.county_fips, plans.scenario, plans.program, assumptions.assumption_order
