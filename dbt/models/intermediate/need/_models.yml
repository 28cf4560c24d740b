models:
  - name: int_listed_supermarkets
    description: >-
      One row per county and supermarket in USDA's list or the user's file, before the user's
      closures. Commissaries and membership clubs are not supermarkets.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: brand, description: '{{ doc("grocer_brand") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: basis, description: '{{ doc("supermarket_basis") }}'}

  - name: int_supermarkets
    description: One row per county and open supermarket in or within about 50 miles of it.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: brand, description: '{{ doc("grocer_brand") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: basis, description: '{{ doc("supermarket_basis") }}'}

  - name: int_scenario_need
    description: One row per county and scenario in which some customer can walk to a supermarket.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: served_with_supermarket, description: '{{ doc("served_with_supermarket") }}'}
      - {name: left_out_with_supermarket, description: '{{ doc("left_out_with_supermarket") }}'}

  - name: int_supermarket_changes
    description: >-
      The rows of `changes` about supermarkets: those within a mile of the county or nearest to a
      customer, and the customers who gained or lost one.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: change, description: What changed.}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: scenario, description: '{{ doc("fact_scenario") }}'}
      - {name: figure_after, description: The customers who gained or lost a supermarket.}
      - {name: previous_data_version, description: The data version that this is compared with.}

  - name: int_supermarket_notices
    config: {materialized: ephemeral}
    description: The rows of `notices` about supermarkets.
