-- An orders file is one day's orders, unless the user names a program for its households.
select
    counties.county_fips,
    programs.program,
    programs.is_named
from {{ ref('stg_counties') }} as counties
cross join {{ ref('stg_programs') }} as programs
where
    (programs.is_named or not counties.has_own_orders)
    and list_has_any(programs.county_codes, [county_fips, county_fips[:2]]) is not false
