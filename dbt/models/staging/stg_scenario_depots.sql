select * from {{ source('plans', 'scenario_depots') }}
