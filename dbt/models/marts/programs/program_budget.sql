select * from {{ ref('stg_program_budget') }}
order by county_fips, program, mode, is_income, item
