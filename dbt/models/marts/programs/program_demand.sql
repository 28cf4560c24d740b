select * from {{ ref('stg_program_demand') }}
order by county_fips, program, demand_multiple
