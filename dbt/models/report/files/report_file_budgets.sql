{% set parts = {
    'lines': ('program_budget', 'mode, item'),
    'demand_lines': ('program_demand_budget', 'demand_multiple, mode, item'),
    'demand': ('program_demand', 'demand_multiple'),
    'grant': ('program_grant', 'year, category'),
    'frontier': ('program_frontier', 'vans'),
    'grocers': ('program_grocers', 'is_chosen desc, customers_served desc, usd_per_year, brand'),
    'sensitivity': ('program_sensitivity', 'assumption'),
    'assumptions': ('assumptions', 'assumption_order'),
} %}

select
    programs.view_name as name,
    json_object(
        {%- for key, (table, sorted_by) in parts.items() %}
            '{{ key }}', (
                select coalesce(list(part order by {{ sorted_by }}), [])
                from {{ ref(table) }} as part
                where part.county_fips = programs.county_fips and part.program = programs.program
            ){{ ',' if not loop.last }}
        {%- endfor %}
    ) as content
from {{ ref('report_programs') }} as programs
