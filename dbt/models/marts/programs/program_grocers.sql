select * from {{ ref('stg_program_grocers') }}
order by county_fips, program, -customers_served, usd_per_year, brand
