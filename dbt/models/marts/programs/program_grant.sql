select * from {{ ref('stg_program_grant') }}
order by county_fips, program, year, category
