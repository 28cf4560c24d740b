select
    county_fips,
    source,
    source_order,
    {{ file_name('origin') }} as file,
    edition,
    strftime(fetched_at, '%b %-d, %Y') as first_seen,
    left(checksum, 12) as checksum,
    rows_read,
    {{ without_folders('notice') }} as notice,
    case
        when edition = 'synthetic' then 'Made up for the demo'
        when edition like '%OpenStreetMap%' then '© OpenStreetMap contributors (ODbL)'
        when kind = 'atlas' then 'USDA Economic Research Service, Food Access Research Atlas'
        when
            kind = 'retailers'
            and regexp_matches(
                origin, '^https://([^/]*\.usda\.gov/|.*/snap_retailer_location_data/)'
            )
            then 'USDA Food and Nutrition Service, SNAP retailers'
        -- A list in USDA's layout need not come from USDA.
        when kind = 'retailers' and edition is not null
            then 'Supplied with the settings, laid out as USDA''s list of SNAP retailers'
        when kind = 'tracts' or edition like '%TIGER%' then 'US Census Bureau'
        when kind = 'blocks' then 'US Census Bureau'
        when kind = 'acs' then 'US Census Bureau, American Community Survey'
        else 'Supplied with the settings'
    end as credit
from {{ ref('source_versions') }}
inner join {{ ref('source_kinds') }} using (kind)
