select * from {{ ref('stg_program_sensitivity') }}
order by county_fips, program, assumption
