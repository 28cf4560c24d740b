select * from {{ ref('stg_program_frontier') }}
order by county_fips, program, vans
