{#
    The rows of `customers`, each with its `district`. `plan` is the column that names their
    scenario or program. Each of `plans` also gets a row with no customer in every district, so
    that an empty district is listed: count `customer_id`, not rows.
#}
{% macro in_districts(customers, plans, plan) -%}
    select
        customers.*,
        coalesce(homes.district, '(no district)') as district
    from {{ customers }} as customers
    inner join {{ ref('stg_customer_districts') }} as homes using (county_fips, customer_id)

    union all by name

    select distinct
        county_fips,
        plans.{{ plan }},
        shares.district
    from {{ ref('stg_district_tracts') }} as shares
    inner join {{ plans }} as plans using (county_fips)
{%- endmacro %}
