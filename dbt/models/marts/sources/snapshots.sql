{{ config(schema='internal') }}

select
    county_fips,
    fact,
    store_id,
    store_name,
    address,
    scenario,
    settings_key,
    figure,
    data_version,
    true as is_current,
    lon,
    lat
from {{ ref('int_current_snapshot') }}
inner join {{ ref('stg_data_versions') }} using (county_fips)

union all by name

-- The baseline for `changes`: the latest earlier snapshot whose data version differs from this one.
select
    earlier.county_fips,
    earlier.fact,
    earlier.store_id,
    earlier.store_name,
    earlier.address,
    earlier.scenario,
    earlier.settings_key,
    earlier.figure,
    earlier.data_version,
    false as is_current,
    earlier.lon,
    earlier.lat
from {{ ref('stg_earlier_snapshots') }} as earlier
inner join {{ ref('stg_data_versions') }} as versions using (county_fips)
where earlier.data_version != versions.data_version
qualify earlier.is_current = max(earlier.is_current) over (partition by earlier.county_fips)

order by all
