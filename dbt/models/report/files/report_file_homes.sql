with homes as (
    select
        view_name,
        list({
            'at': [round(lat, 5), round(lon, 5)], 'store_id': store_id, 'walk_m': round(walk_m),
            'way': way, 'reason': if(is_served, null, reason)
        } order by lat, lon, store_id, reason) as homes
    from {{ ref('report_outcomes') }}
    inner join {{ ref('counties') }} using (county_fips)
    where is_eligible and not hides_households
    group by all
)

select
    view_name as name,
    to_json(coalesce(homes.homes, [])) as content
from {{ ref('report_views') }}
left join homes using (view_name)
