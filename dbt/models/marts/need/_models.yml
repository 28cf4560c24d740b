models:
  - name: desert_reasons
    description: >-
      One row per tract: why it is or is not a food desert. Where `basis` is `foodhub estimate`,
      this is our use of USDA's rule, and not USDA's designation.
    data_tests:
      - primary_key:
          name: desert_reasons_key
          arguments: {columns: [county_fips, tract_geoid]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("desert_basis") }}'}
      - {name: is_desert, data_type: boolean, description: '{{ doc("is_desert") }}'}
      - name: reason
        data_type: varchar
        description: >-
          `low_income_and_low_access` for a desert. Otherwise `no_residents`, `not_low_income` or
          `not_low_access`; `income_unknown` or `access_unknown` where an estimate or the blocks are
          missing; `not_flagged` where the Atlas gives no cause; or `not_in_atlas`.
      - {name: is_low_income, data_type: boolean, description: '{{ doc("is_low_income") }}'}
      - {name: poverty_rate, data_type: double, description: '{{ doc("poverty_rate") }}'}
      - {name: median_family_income_usd, data_type: integer, description: '{{ doc("median_family_income_usd") }}'}
      - {name: income_limit_usd, data_type: double, description: '{{ doc("income_limit_usd") }}'}
      - {name: is_low_access, data_type: boolean, description: '{{ doc("is_low_access") }}'}
      - {name: is_urban, data_type: boolean, description: '{{ doc("is_urban") }}'}
      - {name: limit_miles, data_type: double, description: '{{ doc("limit_miles") }}'}
      - {name: people_beyond, data_type: integer, description: '{{ doc("people_beyond") }}'}
      - {name: share_beyond, data_type: double, description: '{{ doc("share_beyond") }}'}
      - {name: no_vehicle_beyond_half_mile, data_type: double, description: '{{ doc("no_vehicle_beyond_half_mile") }}'}
      - {name: population, data_type: integer, description: '{{ doc("population") }}'}
      - {name: households_no_vehicle, data_type: integer, description: '{{ doc("households_no_vehicle") }}'}

  - name: district_results
    description: >-
      One row per scenario and district, and one named `(no district)` for any other customers.
      The `area_` columns describe everyone in the district's part of the county, desert or not.
    data_tests:
      - primary_key:
          name: district_results_key
          arguments: {columns: [county_fips, scenario, district]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: district, data_type: varchar, description: '{{ doc("district") }}'}
      - {name: customers, data_type: integer, description: '{{ doc("customers") }}'}
      - {name: accepted_orders, data_type: integer, description: '{{ doc("accepted_orders") }}'}
      - {name: service_level, data_type: double, description: '{{ doc("service_level") }}'}
      - {name: customers_in_need, data_type: integer, description: '{{ doc("customers_in_need") }}'}
      - {name: accepted_in_need, data_type: integer, description: '{{ doc("accepted_in_need") }}'}
      - {name: area_population, data_type: integer, description: '{{ doc("area_population") }}'}
      - {name: area_households_no_vehicle, data_type: integer, description: '{{ doc("area_households_no_vehicle") }}'}
      - {name: area_poverty_rate, data_type: double, description: '{{ doc("area_poverty_rate") }}'}
      - {name: area_snap_households, data_type: integer, description: '{{ doc("area_snap_households") }}'}
      - {name: area_seniors, data_type: integer, description: '{{ doc("area_seniors") }}'}
      - {name: area_children, data_type: integer, description: '{{ doc("area_children") }}'}

  - name: supermarkets
    description: >-
      One row per county and open supermarket in or within about 50 miles of it, and per extra
      supermarket. Commissaries and membership clubs are not supermarkets.
    data_tests:
      - primary_key:
          name: supermarkets_key
          arguments: {columns: [county_fips, store_id]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: brand, data_type: varchar, description: '{{ doc("grocer_brand") }}'}
      - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
      - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("supermarket_basis") }}'}
