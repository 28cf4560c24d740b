models:
  - name: supermarkets
    description: >-
      One row per county and open supermarket in or within about 80 km of it, and per extra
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
