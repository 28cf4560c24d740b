models:
  - name: candidate_stores
    description: >-
      One row per small-format SNAP retailer within a mile of a desert tract, county lines
      notwithstanding, per extra site, and per open hub of an adopted plan.
    data_tests:
      - primary_key:
          name: candidate_stores_key
          arguments: {columns: [county_fips, store_id]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: chain, data_type: varchar, description: '{{ doc("chain") }}'}
      - {name: brand, data_type: varchar, description: '{{ doc("brand") }}'}
      - {name: store_type, data_type: varchar, description: '{{ doc("store_type") }}'}
      - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
      - {name: city, data_type: varchar, description: '{{ doc("city") }}'}
      - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
      - {name: is_extra_site, data_type: boolean, description: '{{ doc("is_extra_site") }}'}
      - {name: hours, data_type: varchar, description: '{{ doc("opening_hours") }}'}
      - {name: closed_reason, data_type: varchar, description: '{{ doc("closed_reason") }}'}
      - {name: district, data_type: varchar, description: '{{ doc("holding_district") }}'}

  - name: counties
    description: One row per county.
    data_tests:
      - primary_key:
          name: counties_key
          arguments: {columns: [county_fips]}
      - holds:
          name: counties_identities
          arguments:
            identities:
              - status is not null
              - desert_tracts <= tracts
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: county_name, data_type: varchar, description: '{{ doc("county_name") }}'}
      - {name: tracts, data_type: integer, description: '{{ doc("tracts") }}'}
      - {name: desert_tracts, data_type: integer, description: '{{ doc("desert_tracts") }}'}
      - name: status
        data_type: varchar
        description: >-
          `ok`; `failed`; or why no scenario delivers anything: `no_deserts`, `no_customers`,
          `no_depot`, `no_store_in_reach` or `no_order_served`.
      - {name: failure, data_type: varchar, description: '{{ doc("failure") }}'}
      - {name: is_stale, data_type: boolean, description: '{{ doc("is_stale") }}'}
      - name: households_no_vehicle
        data_type: integer
        description: Households without a vehicle in the desert tracts.
      - {name: population, data_type: integer, description: '{{ doc("population") }}'}
      - {name: area_sq_miles, data_type: double, description: '{{ doc("area_sq_miles") }}'}
      - {name: desert_rule, data_type: varchar, description: '{{ doc("desert_rule") }}'}
      - {name: customer_share, data_type: double, description: '{{ doc("customer_share") }}'}
      - {name: has_simulated_customers, data_type: boolean, description: '{{ doc("has_simulated_customers") }}'}
      - {name: distances, data_type: varchar, description: '{{ doc("distances") }}'}
      - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
      - {name: day_start, data_type: varchar, description: '{{ doc("day_start") }}'}
      - {name: speeds_kmh, data_type: varchar, description: '{{ doc("speeds_kmh") }}'}
      - {name: data_version, data_type: varchar, description: '{{ doc("data_version") }}'}
      - {name: deserts, data_type: varchar, description: '{{ doc("deserts") }}'}
      - {name: tract_census, data_type: integer, description: '{{ doc("tract_census") }}'}
      - name: homes_placed_by
        data_type: varchar
        description: >-
          How the simulated homes were placed: by census `blocks`, along the `streets`, or over each
          tract's `area`. Null if there are none.
      - {name: hides_households, data_type: boolean, description: '{{ doc("hides_households") }}'}
      - name: households_not_placed
        data_type: integer
        description: >-
          Households in the orders file that have no usable point or address. They are in
          `households` and `rejected_rows`, but are no customers.

  - name: customers
    description: >-
      One row per customer: simulated, with separate ones for each seed in use, or from the user's
      orders file.
    data_tests:
      - primary_key:
          name: customers_key
          arguments: {columns: [county_fips, customer_id]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
      - {name: tract_geoid, data_type: varchar, description: '{{ doc("holding_tract") }}'}
      - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
      - name: seed
        data_type: integer
        description: The seed that placed a simulated customer. Null for the user's orders.
      - name: is_simulated
        data_type: boolean
        description: True for a simulated customer, false for an order from the user's file.
      - {name: totes, data_type: integer, description: '{{ doc("totes") }}'}
      - {name: window_start_min, data_type: double, description: '{{ doc("own_window_start") }}'}
      - {name: window_end_min, data_type: double, description: '{{ doc("own_window_end") }}'}
      - {name: supermarket_walk_m, data_type: double, description: '{{ doc("supermarket_walk_m") }}'}
      - {name: supermarket_id, data_type: varchar, description: That supermarket's `store_id`.}
      - {name: homebound, data_type: boolean, description: '{{ doc("homebound") }}'}
      - {name: priority, data_type: double, description: '{{ doc("household_priority") }}'}
      - {name: located_by, data_type: varchar, description: '{{ doc("located_by") }}'}
      - {name: district, data_type: varchar, description: '{{ doc("holding_district") }}'}

  - name: depots
    description: One row per depot that some scenario may use.
    data_tests:
      - primary_key:
          name: depots_key
          arguments: {columns: [county_fips, depot_id]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: depot_id, data_type: varchar, description: '{{ doc("depot_id") }}'}
      - {name: depot_name, data_type: varchar, description: '{{ doc("depot_name") }}'}
      - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("basis") }}'}
      - {name: nearest_customers, data_type: integer, description: '{{ doc("nearest_customers") }}'}
      - {name: mean_distance_m, data_type: double, description: '{{ doc("mean_distance_m") }}'}
      - {name: depot_rank, data_type: integer, description: '{{ doc("depot_rank") }}'}

  - name: food_desert_tracts
    description: One row per desert tract. `desert_reasons` says why each is one.
    data_tests:
      - primary_key:
          name: food_desert_tracts_key
          arguments: {columns: [county_fips, tract_geoid]}
      - holds:
          name: food_desert_tracts_identities
          arguments:
            identities:
              - regexp_full_match(tract_geoid, county_fips || '[0-9]{6}')
              - lon is not null
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
      - {name: households_no_vehicle, data_type: integer, description: '{{ doc("households_no_vehicle") }}'}
      - {name: lon, data_type: double, description: '{{ doc("middle_lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("middle_lat") }}'}
      - {name: basis, data_type: varchar, description: '{{ doc("desert_basis") }}'}
      - name: usda_flags
        data_type: varchar
        description: >-
          Each `desert_rule` under which USDA's Atlas flags the tract, separated by commas. Null
          if it flags none, or lacks the tract.
      - name: is_in_atlas
        data_type: boolean
        description: >-
          Whether an Atlas was read and has a tract of this id. A tract that was split or merged
          in 2020 has a new one.

  - name: households
    description: >-
      One row per household in the user's orders file, placed or not. It is private, and the report
      never reads it.
    data_tests:
      - primary_key:
          name: households_key
          arguments: {columns: [county_fips, customer_id]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("household_name") }}'}
      - {name: phone, data_type: varchar, description: '{{ doc("household_phone") }}'}
      - {name: address, data_type: varchar, description: '{{ doc("household_address") }}'}

  - name: walk_pairs
    description: >-
      One row per customer and candidate store within the longest `walk_m` of any scenario.
    data_tests:
      - primary_key:
          name: walk_pairs_key
          arguments: {columns: [county_fips, customer_id, store_id]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
      - {name: walk_m, data_type: double, description: '{{ doc("walk_m") }}'}
