with seeds as (
    select seed from {{ ref('stg_scenarios') }}
    union distinct
    select seed from {{ ref('stg_programs') }}
),

numbered as (
    select
        tracts.county_fips,
        tracts.tract_geoid,
        seeds.seed,
        unnest(generate_series(1, tracts.customers)) as household
    from {{ ref('int_tract_customers') }} as tracts
    cross join seeds
),

pieces as (
    select
        *,
        sum(weight) over (partition by tract_geoid order by piece) - weight as weight_before
    from {{ ref('stg_tract_pieces') }}
),

tract_weights as (
    select
        tract_geoid,
        sum(weight) as tract_weight
    from pieces
    group by tract_geoid
),

draws as (
    select
        numbered.*,
        printf('%s-%d-%04d', tract_geoid, seed, household) as customer_id,
        floor({{ draw('piece', 'seed', 'customer_id') }} * tract_weight)::bigint as weight_drawn,
        {{ draw('along', 'seed', 'customer_id') }} as u,
        {{ draw('across', 'seed', 'customer_id') }} as v
    from numbered
    inner join tract_weights using (tract_geoid)
),

-- A uniform random point on the street from a to b, or in the triangle abc. When u + v > 1 the
-- point would fall outside the triangle, so it is reflected back inside.
placed as (
    select
        draws.*,
        pieces.* exclude (county_fips, tract_geoid),
        if(pieces.is_street or draws.u + draws.v <= 1, draws.u, 1 - draws.u) as to_b,
        if(pieces.is_street, 0, if(draws.u + draws.v <= 1, draws.v, 1 - draws.v)) as to_c
    from draws
    asof join pieces
        on draws.tract_geoid = pieces.tract_geoid and draws.weight_drawn >= pieces.weight_before
)

select
    county_fips,
    customer_id,
    tract_geoid,
    seed,
    round(a_lon + to_b * (b_lon - a_lon) + to_c * (c_lon - a_lon), 7) as lon,
    round(a_lat + to_b * (b_lat - a_lat) + to_c * (c_lat - a_lat), 7) as lat
from placed
