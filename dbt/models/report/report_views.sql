select
    view_name,
    county_fips
from {{ ref('report_table_plans') }}

union all

select
    view_name,
    county_fips
from {{ ref('report_programs') }}
