select
    * exclude (saving_over_hub, saved_share_of_home, spatial_share_of_home, temporal_share_of_home),
    {{ unsigned_zero('saving_over_hub') }} as saving_over_hub,
    {{ unsigned_zero('saved_share_of_home') }} as saved_share_of_home,
    {{ unsigned_zero('spatial_share_of_home') }} as spatial_share_of_home,
    {{ unsigned_zero('temporal_share_of_home') }} as temporal_share_of_home
from {{ ref('study_savings') }}
