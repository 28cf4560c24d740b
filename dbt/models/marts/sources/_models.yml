models:
  - name: address_matches
    description: >-
      One row per street address that was looked up, for a row of the user's own files with no
      coordinates. It is private, and the report never reads it.
    data_tests:
      - primary_key:
          name: address_matches_key
          arguments: {columns: [county_fips, kind, row_number]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("address_kind") }}'}
      - {name: row_number, data_type: integer, description: '{{ doc("address_row") }}'}
      - {name: place_id, data_type: varchar, description: '{{ doc("address_place") }}'}
      - {name: typed_address, data_type: varchar, description: '{{ doc("typed_address") }}'}
      - {name: matched_address, data_type: varchar, description: '{{ doc("matched_address") }}'}
      - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
      - {name: doubt, data_type: varchar, description: '{{ doc("address_doubt") }}'}

  - name: changes
    description: >-
      One row per store or supermarket opened or closed near the county, hub gained or lost,
      scenario's service level, and count of its customers who gained or lost a supermarket within
      `walk_m`, since the previous data version.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("fact_scenario") }}'}
      - name: change
        data_type: varchar
        description: >-
          `store_opened`, `store_closed`, `hub_gained`, `hub_lost`, `service_level`,
          `supermarket_opened`, `supermarket_closed`, `customers_gained_supermarket` or
          `customers_lost_supermarket`.
      - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
      - name: figure_before
        data_type: double
        description: The service level, or a lost hub's orders, in the previous data version.
      - name: figure_after
        data_type: double
        description: >-
          The service level now, a gained hub's orders, or the customers who gained or lost a
          supermarket.
      - name: previous_data_version
        data_type: varchar
        description: The data version that this is compared with.

  - name: notices
    description: One row per thing that the run noticed in the sources or the settings.
    columns:
      - {name: county_fips, data_type: varchar, description: The county that it concerns. Null for all.}
      - {name: is_warning, data_type: boolean, description: '{{ doc("is_warning") }}'}
      - {name: message, data_type: varchar, description: '{{ doc("message") }}'}
      - name: is_headline
        data_type: boolean
        description: Whether it puts all of the county's results in doubt, and is said before them.
      - {name: caveat, data_type: varchar, description: '{{ doc("caveat") }}'}

  - name: rejected_rows
    description: One row per source row or place that was left out, with its reason.
    data_tests:
      - holds:
          name: rejected_rows_identities
          arguments:
            identities:
              - reason is not null
    columns:
      - name: kind
        data_type: varchar
        description: >-
          The kind of source, such as `retailers`; or `customers`, `stores` or `depots` for a
          place that the roads do not serve.
      - {name: origin, data_type: varchar, description: '{{ doc("origin") }}'}
      - {name: row_number, data_type: integer, description: '{{ doc("row_number") }}'}
      - {name: record, data_type: varchar, description: '{{ doc("record") }}'}
      - {name: reason, data_type: varchar, description: '{{ doc("reason") }}'}
      - {name: detail, data_type: varchar, description: '{{ doc("detail") }}'}
      - name: county_fips
        data_type: varchar
        description: >-
          The county whose plan left the row out. Null for a row left out of a whole file.

  - name: snapshots
    description: >-
      For foodhub's own use: the stores, supermarkets, hubs and service levels of this data version
      and the one before.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: fact, data_type: varchar, description: '{{ doc("fact") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("fact_scenario") }}'}
      - {name: settings_key, data_type: varchar, description: '{{ doc("settings_key") }}'}
      - {name: figure, data_type: double, description: '{{ doc("figure") }}'}
      - {name: data_version, data_type: varchar, description: '{{ doc("data_version") }}'}
      - {name: is_current, data_type: boolean, description: '{{ doc("is_current") }}'}
      - {name: lon, data_type: double, description: '{{ doc("snapshot_lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("snapshot_lat") }}'}

  - name: source_versions
    description: One row per county and source file that it uses.
    data_tests:
      - primary_key:
          name: source_versions_key
          arguments: {columns: [county_fips, kind, origin]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("source_kind") }}'}
      - {name: origin, data_type: varchar, description: '{{ doc("origin") }}'}
      - {name: checksum, data_type: varchar, description: '{{ doc("checksum") }}'}
      - {name: edition, data_type: varchar, description: '{{ doc("edition") }}'}
      - {name: fetched_at, data_type: timestamp, description: '{{ doc("fetched_at") }}'}
      - {name: is_download, data_type: boolean, description: '{{ doc("is_download") }}'}
      - {name: rows_read, data_type: integer, description: '{{ doc("rows_read") }}'}
      - {name: rows_rejected, data_type: integer, description: '{{ doc("rows_rejected") }}'}
      - {name: notice, data_type: varchar, description: '{{ doc("notice") }}'}
