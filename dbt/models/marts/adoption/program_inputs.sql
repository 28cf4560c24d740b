{{ config(schema='internal') }}

select
    county_fips,
    program,
    results.status,
    results.customers_served,
    results.usd_per_year,
    today.planned_on,
    files.checksum as adopted_checksum,
    dispatched.dispatch_json
from {{ ref('program_results') }} as results
left join {{ ref('stg_adopted_files') }} as files using (county_fips, program)
left join {{ ref('stg_dispatch_inputs') }} as dispatched using (county_fips, program)
cross join {{ ref('stg_run_date') }} as today
order by county_fips, program
