select * from {{ ref('stg_program_warnings') }}
order by county_fips, program, kind, message
