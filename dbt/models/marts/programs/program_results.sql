select
    results.*,
    settings.* exclude (county_fips, program),
    programs.program_order,
    programs.is_named,
    false as is_stale
from {{ ref('stg_program_results') }} as results
inner join {{ ref('stg_program_settings') }} as settings using (county_fips, program)
inner join {{ ref('stg_programs') }} as programs using (program)
order by results.county_fips, programs.program_order
