select * from {{ ref('stg_program_trips') }}
order by county_fips, program, mode, day, van, trip
