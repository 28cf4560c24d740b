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
    description: One row per county and open supermarket in or within about 80 km of it.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: brand, description: '{{ doc("grocer_brand") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: basis, description: '{{ doc("supermarket_basis") }}'}
