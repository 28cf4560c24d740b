select * from {{ ref('stg_program_options') }}
order by county_fips, program, list_position(['hub', 'door', 'retailer', 'mix'], option)
