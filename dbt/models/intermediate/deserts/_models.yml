models:
  - name: int_tract_figures
    description: One row per tract in the Atlas or the ACS tables, with its figures.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - {name: population, description: '{{ doc("population") }}'}
      - {name: households_no_vehicle, description: '{{ doc("households_no_vehicle") }}'}
      - {name: poverty_rate, description: '{{ doc("poverty_rate") }}'}
      - {name: median_family_income_usd, description: '{{ doc("median_family_income_usd") }}'}
      - {name: snap_households, description: '{{ doc("snap_households") }}'}
      - {name: seniors, description: '{{ doc("seniors") }}'}
      - {name: children, description: '{{ doc("children") }}'}

  - name: int_atlas_tracts
    config: {materialized: ephemeral}
    description: One row per tract in the Atlas, for the counties that take their deserts from it.

  - name: int_atlas_deserts
    description: One row per tract in the Atlas, with USDA's flags for the county's rule.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - {name: is_urban, description: '{{ doc("is_urban") }}'}
      - {name: is_low_income, description: '{{ doc("is_low_income") }}'}
      - {name: is_low_access, description: '{{ doc("is_low_access") }}'}
      - {name: is_desert, description: '{{ doc("is_desert") }}'}

  - name: int_low_income
    description: One row per tract that we judge, by USDA's test of income.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - {name: income_limit_usd, description: '{{ doc("income_limit_usd") }}'}
      - {name: is_low_income, description: '{{ doc("is_low_income") }}'}

  - name: int_block_distances
    description: One row per inhabited block and tract, where the deserts are estimated.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - {name: block_geoid, description: '{{ doc("block_geoid") }}'}
      - {name: population, description: '{{ doc("block_population") }}'}
      - {name: homes, description: '{{ doc("block_homes") }}'}
      - {name: is_urban, description: '{{ doc("block_is_urban") }}'}
      - name: supermarket_miles
        description: >-
          Straight miles from its center to the nearest supermarket. Infinite with none.

  - name: int_low_access
    description: One row per inhabited tract that we judge, by USDA's test of distance.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - name: block_population
        description: People counted in the tract's blocks.
      - {name: is_urban, description: '{{ doc("is_urban") }}'}
      - {name: limit_miles, description: '{{ doc("limit_miles") }}'}
      - {name: people_beyond, description: '{{ doc("people_beyond") }}'}
      - {name: share_beyond, description: '{{ doc("share_beyond") }}'}
      - {name: no_vehicle_beyond_half_mile, description: '{{ doc("no_vehicle_beyond_half_mile") }}'}
      - {name: is_low_access, description: '{{ doc("is_low_access") }}'}

  - name: int_district_figures
    description: One row per district, with the figures of its part of the county.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: district, description: '{{ doc("district") }}'}
      - {name: area_population, description: '{{ doc("area_population") }}'}
      - {name: area_households_no_vehicle, description: '{{ doc("area_households_no_vehicle") }}'}
      - {name: area_poverty_rate, description: '{{ doc("area_poverty_rate") }}'}
      - {name: area_snap_households, description: '{{ doc("area_snap_households") }}'}
      - {name: area_seniors, description: '{{ doc("area_seniors") }}'}
      - {name: area_children, description: '{{ doc("area_children") }}'}

  - name: int_need_notices
    config: {materialized: ephemeral}
    description: One row per county and gap in the data behind its deserts and homes.

  - name: int_order_need
    config: {materialized: ephemeral}
    description: >-
      One row per scenario and customer who orders: whether served, and whether with no supermarket
      within `walk_m`.
