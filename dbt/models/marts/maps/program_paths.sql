select * from {{ ref('stg_program_paths') }}
order by county_fips, program, day, van, trip
