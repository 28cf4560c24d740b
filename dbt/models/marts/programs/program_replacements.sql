select * from {{ ref('stg_program_replacements') }}
order by county_fips, program, closed_store_id, -customers, store_id
