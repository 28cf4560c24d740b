with possible as (
    select
        county_fips,
        depot_id,
        depot_name,
        lon,
        lat,
        'own_file' as basis,
        1 as preference
    from {{ ref('stg_user_depots') }}

    union all

    select
        retailers.county_fips,
        retailers.store_id as depot_id,
        retailers.store_name as depot_name,
        retailers.lon,
        retailers.lat,
        case
            when not kinds.is_in_county then 'outside_county'
            when kinds.is_walmart then 'walmart'
            else 'large_grocer'
        end as basis,
        list_position(['own_file', 'walmart', 'large_grocer', 'outside_county'], basis)
            as preference
    from {{ ref('stg_retailers') }} as retailers
    inner join {{ ref('int_store_kinds') }} as kinds using (county_fips, store_id)
    anti join {{ ref('stg_user_depots') }} using (county_fips)
    anti join {{ ref('stg_closed_supermarkets') }} using (county_fips, store_id)
    where kinds.kind = 'large_grocer'
)

select * from possible
