with doubts as (
    select
        county_fips,
        program,
        count(*) as assumptions_moved,
        min(least(moved.hub_usd_at_low, moved.hub_usd_at_high)) as least_hub_usd,
        max(greatest(moved.hub_usd_at_low, moved.hub_usd_at_high)) as most_hub_usd,
        list({
            'label': assumptions.label, 'unit': assumptions.unit, 'value': moved.value,
            'turns_at': moved.turns_at, 'turns_to': moved.turns_to
        } order by assumptions.assumption_order) filter (where moved.turns_in_range) as turns
    from {{ ref('program_sensitivity') }} as moved
    inner join {{ ref('assumptions') }} as assumptions using (county_fips, program, assumption)
    group by all
)

select
    'program-' || row_number() over (order by county_fips, results.program_order) as view_name,
    results.* exclude (verdict, mean_walk_m),
    {{ without_folders('results.verdict') }} as verdict,
    doubts.* exclude (county_fips, program)
from {{ ref('program_results') }} as results
left join doubts using (county_fips, program)
