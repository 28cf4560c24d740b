with spread as (
    select * from {{ ref('replication_results') }}
    where measure = 'saved_share_of_home'
)

select
    windows.* exclude (saving_over_hub, saved_share_of_home),
    {{ unsigned_zero('windows.saving_over_hub') }} as saving_over_hub,
    {{ unsigned_zero('windows.saved_share_of_home') }} as saved_share_of_home,
    spread.replications,
    spread.mean,
    spread.low_95,
    spread.high_95
from {{ ref('study_windows') }} as windows
left join spread using (county_fips, scenario)
