{% set measures = [
    'service_level', 'hubs', 'home_min_per_order', 'hub_min_per_order', 'saved_share_of_home',
    'saving_over_hub', 'home_usd_per_order', 'hub_usd_per_order', 'saved_usd_per_order'
] %}

with figures as (
    {% for measure in measures %}
        select
            county_fips,
            replication_of as scenario,
            '{{ measure }}' as measure,
            seed,
            {{ measure }}::double as figure
        from {{ ref('scenario_results') }}
        where replications > 1
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

spread as (
    select
        county_fips,
        scenario,
        measure,
        count(*)::integer as replications,
        list_avg(list(figure order by seed)) as mean,
        list_stddev_samp(list(figure order by seed)) / sqrt(count(*)) as standard_error
    from figures
    where figure is not null
    group by county_fips, scenario, measure
)

select
    spread.county_fips,
    spread.scenario,
    spread.measure,
    spread.replications,
    spread.mean,
    spread.mean - t.t_975 * spread.standard_error as low_95,
    spread.mean + t.t_975 * spread.standard_error as high_95
from spread
left join {{ ref('t_quantiles') }} as t on spread.replications - 1 = t.degrees_of_freedom
order by spread.county_fips, spread.scenario, spread.measure
