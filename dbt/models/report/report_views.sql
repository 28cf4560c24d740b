select
    view_name,
    county_fips,
    1 as households_each
from {{ ref('report_table_plans') }}

union all

select
    view_name,
    county_fips,
    households_each
from {{ ref('report_programs') }}
