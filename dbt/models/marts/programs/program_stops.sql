select * from {{ ref('stg_program_stops') }}
order by county_fips, program, mode, day, van, trip, seq
