select * from {{ ref('stg_program_customers') }}
order by county_fips, program, customer_id
