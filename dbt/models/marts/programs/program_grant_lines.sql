select * from {{ ref('stg_program_grant_lines') }}
order by county_fips, program, year, category, item
