select * from {{ ref('stg_program_demand_budget') }}
order by county_fips, program, demand_multiple, mode, is_income, item
