# Python creates each raw table from its columns here, so this is the only copy of their schema.
# Only staging models read these tables.
sources:
  - name: inputs
    schema: raw
    description: Settings and source files, landed before dbt's first call.
    tables:
      - name: counties
        description: One row per county, with its settings.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: county_name, data_type: varchar, description: '{{ doc("county_name") }}'}
          - {name: desert_rule, data_type: varchar, description: '{{ doc("desert_rule") }}'}
          - {name: customer_share, data_type: double, description: '{{ doc("customer_share") }}'}
          - name: has_own_orders
            data_type: boolean
            description: Whether an orders file replaces the simulated customers.
          - {name: distances, data_type: varchar, description: '{{ doc("distances") }}'}
          - {name: is_synthetic, data_type: boolean, description: '{{ doc("is_synthetic") }}'}
          - {name: day_start, data_type: varchar, description: '{{ doc("day_start") }}'}
          - {name: speeds_kmh, data_type: varchar, description: '{{ doc("speeds_kmh") }}'}
          - {name: settings_key, data_type: varchar, description: '{{ doc("settings_key") }}'}
          - {name: geojson, data_type: varchar, description: '{{ doc("geojson") }}'}
          - {name: deserts, data_type: varchar, description: '{{ doc("deserts") }}'}
          - {name: tract_census, data_type: integer, description: '{{ doc("tract_census") }}'}
          - name: state_median_income_usd
            data_type: double
            description: The state's median family income, if the ACS files have it.
          - name: metro_median_income_usd
            data_type: double
            description: The same for the county's metro area.
          - name: given_median_income_usd
            data_type: double
            description: The setting `median_family_income_usd`.
          - {name: hides_households, data_type: boolean, description: '{{ doc("hides_households") }}'}

      - name: scenarios
        description: >-
          One row per scenario, the study's and the replications included, with its settings.
        columns:
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: scenario_order, data_type: integer, description: '{{ doc("scenario_order") }}'}
          - {name: purpose, data_type: varchar, description: '{{ doc("purpose") }}'}
          - {name: replication_of, data_type: varchar, description: '{{ doc("replication_of") }}'}
          - {name: partner_brands, data_type: "varchar[]", description: '{{ doc("partner_brands") }}'}
          - {name: instance, data_type: integer, description: '{{ doc("instance") }}'}
          - {name: depot_level, data_type: varchar, description: '{{ doc("depot_level") }}'}
          - {name: chain_level, data_type: varchar, description: '{{ doc("chain_level") }}'}
          - {name: halve_depots, data_type: boolean, description: '{{ doc("halve_depots") }}'}
          - name: halve_chains
            data_type: boolean
            description: Whether to use only the larger half of the chains, rounded up.
          - {name: grid_keys, data_type: "varchar[]", description: '{{ doc("grid_keys") }}'}
          - {name: grid_values, data_type: "varchar[]", description: '{{ doc("grid_values") }}'}
          - {name: settings_key, data_type: varchar, description: '{{ doc("settings_key") }}'}
          - {name: family_key, data_type: varchar, description: '{{ doc("family_key") }}'}
          # generated: scenario columns
          - {name: walk_m, data_type: double, description: '{{ doc("scenario_walk_m") }}'}
          - {name: seed, data_type: integer, description: '{{ doc("scenario_seed") }}'}
          - {name: replications, data_type: integer, description: '{{ doc("scenario_replications") }}'}
          - {name: order_share, data_type: double, description: '{{ doc("scenario_order_share") }}'}
          - {name: max_hubs, data_type: integer, description: '{{ doc("scenario_max_hubs") }}'}
          - {name: hub_choice, data_type: varchar, description: '{{ doc("scenario_hub_choice") }}'}
          - {name: frontier, data_type: boolean, description: '{{ doc("scenario_frontier") }}'}
          - {name: mixed_plan, data_type: boolean, description: '{{ doc("scenario_mixed_plan") }}'}
          - {name: partners, data_type: varchar, description: '{{ doc("scenario_partners") }}'}
          - {name: use_sites, data_type: boolean, description: '{{ doc("scenario_use_sites") }}'}
          - {name: required_stores, data_type: varchar, description: '{{ doc("scenario_required_stores") }}'}
          - {name: excluded_stores, data_type: varchar, description: '{{ doc("scenario_excluded_stores") }}'}
          - {name: max_chains, data_type: integer, description: '{{ doc("scenario_max_chains") }}'}
          - {name: hub_capacity, data_type: integer, description: '{{ doc("scenario_hub_capacity") }}'}
          - {name: hub_capacities, data_type: varchar, description: '{{ doc("scenario_hub_capacities") }}'}
          - {name: vehicle_capacity, data_type: integer, description: '{{ doc("scenario_vehicle_capacity") }}'}
          - {name: max_depots, data_type: integer, description: '{{ doc("scenario_max_depots") }}'}
          - {name: vehicles_per_depot, data_type: integer, description: '{{ doc("scenario_vehicles_per_depot") }}'}
          - {name: horizon_min, data_type: double, description: '{{ doc("scenario_horizon_min") }}'}
          - {name: objective, data_type: varchar, description: '{{ doc("scenario_objective") }}'}
          - {name: home_windows, data_type: integer, description: '{{ doc("scenario_home_windows") }}'}
          - {name: hub_windows, data_type: integer, description: '{{ doc("scenario_hub_windows") }}'}
          - {name: effort, data_type: double, description: '{{ doc("scenario_effort") }}'}
          - {name: engine, data_type: varchar, description: '{{ doc("scenario_engine") }}'}
          - {name: time_limit_s, data_type: double, description: '{{ doc("scenario_time_limit_s") }}'}
          - {name: door_min, data_type: double, description: '{{ doc("scenario_door_min") }}'}
          - {name: hub_visit_min, data_type: double, description: '{{ doc("scenario_hub_visit_min") }}'}
          - {name: hub_order_min, data_type: double, description: '{{ doc("scenario_hub_order_min") }}'}
          - {name: traffic, data_type: double, description: '{{ doc("scenario_traffic") }}'}
          - {name: driver_usd_per_hour, data_type: double, description: '{{ doc("scenario_driver_usd_per_hour") }}'}
          - {name: hub_fee_usd_per_order, data_type: double, description: '{{ doc("scenario_hub_fee_usd_per_order") }}'}
          - {name: hub_usd_per_day, data_type: double, description: '{{ doc("scenario_hub_usd_per_day") }}'}
          - {name: vehicle_usd_per_mile, data_type: double, description: '{{ doc("scenario_vehicle_usd_per_mile") }}'}
          - {name: target_fee_usd, data_type: double, description: '{{ doc("scenario_target_fee_usd") }}'}
          - {name: min_reach_share, data_type: double, description: '{{ doc("scenario_min_reach_share") }}'}
          # end generated

      - name: assumptions
        description: One row per assumption, with its default and the evidence for it.
        columns:
          - {name: assumption, data_type: varchar, description: '{{ doc("assumed_assumption") }}'}
          - {name: label, data_type: varchar, description: '{{ doc("assumed_label") }}'}
          - {name: default_value, data_type: double, description: '{{ doc("assumed_default_value") }}'}
          - {name: low, data_type: double, description: '{{ doc("assumed_low") }}'}
          - {name: high, data_type: double, description: '{{ doc("assumed_high") }}'}
          - {name: unit, data_type: varchar, description: '{{ doc("assumed_unit") }}'}
          - {name: mark, data_type: varchar, description: '{{ doc("assumed_mark") }}'}
          - {name: source, data_type: varchar, description: '{{ doc("assumed_source") }}'}
          - {name: assumption_order, data_type: integer, description: '{{ doc("assumed_assumption_order") }}'}

      - name: store_rules
        description: One row per scenario and store that it names.
        columns:
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: is_required, data_type: boolean, description: '{{ doc("is_required") }}'}
          - name: is_excluded
            data_type: boolean
            description: Whether the scenario bars this store from being a hub.
          - {name: hub_capacity, data_type: integer, description: '{{ doc("hub_capacity") }}'}

      - name: atlas_tracts
        description: One row per tract of the county in USDA's Food Access Research Atlas.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
          - name: lila_1_and_10
            data_type: boolean
            description: >-
              USDA's flag for low income and low access at 1 mile (urban) and 10 miles (rural).
          - name: lila_half_and_10
            data_type: boolean
            description: >-
              USDA's flag for low income and low access at half a mile (urban) and 10 miles (rural).
          - name: lila_1_and_20
            data_type: boolean
            description: >-
              USDA's flag for low income and low access at 1 mile (urban) and 20 miles (rural).
          - name: lila_vehicle
            data_type: boolean
            description: >-
              USDA's flag for low income and low access by lack of a vehicle, or at 20 miles.
          - {name: households_no_vehicle, data_type: integer, description: '{{ doc("households_no_vehicle") }}'}
          - {name: population, data_type: integer, description: '{{ doc("population") }}'}
          - {name: poverty_rate, data_type: double, description: '{{ doc("poverty_rate") }}'}
          - {name: median_family_income_usd, data_type: integer, description: '{{ doc("median_family_income_usd") }}'}
          - {name: snap_households, data_type: integer, description: '{{ doc("snap_households") }}'}
          - {name: seniors, data_type: integer, description: '{{ doc("seniors") }}'}
          - {name: children, data_type: integer, description: '{{ doc("children") }}'}
          - {name: is_urban, data_type: boolean, description: '{{ doc("is_urban") }}'}
          - {name: is_low_income, data_type: boolean, description: '{{ doc("is_low_income") }}'}
          - name: la_1_and_10
            data_type: boolean
            description: USDA's flag for low access alone, as in `lila_1_and_10`.
          - name: la_half_and_10
            data_type: boolean
            description: USDA's flag for low access alone, as in `lila_half_and_10`.
          - name: la_1_and_20
            data_type: boolean
            description: USDA's flag for low access alone, as in `lila_1_and_20`.
          - name: la_vehicle
            data_type: boolean
            description: USDA's flag for low access alone, as in `lila_vehicle`.

      - name: tract_shapes
        description: One row per tract of the county in the Census boundary file.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
          - {name: lon, data_type: double, description: '{{ doc("middle_lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("middle_lat") }}'}
          - {name: area_sq_miles, data_type: double, description: '{{ doc("area_sq_miles") }}'}
          - {name: geojson, data_type: varchar, description: '{{ doc("geojson") }}'}
          - name: block_cover_share
            data_type: double
            description: The share of its area that blocks cover. Null without blocks.
          - name: land_sq_miles
            data_type: double
            description: Its area, less the water that the boundary file or the blocks tell of.

      - name: tract_pieces
        description: >-
          One row per piece of walkable street in a tract that may be a desert, or per triangle of
          its shape if it has none. With blocks, the same for each inhabited block.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
          - name: piece
            data_type: integer
            description: The piece's number within its tract.
          - name: a_lon
            data_type: double
            description: Longitude of a street's start, or of a triangle's first corner.
          - name: a_lat
            data_type: double
            description: Latitude of a street's start, or of a triangle's first corner.
          - name: b_lon
            data_type: double
            description: Longitude of a street's end, or of a triangle's second corner.
          - name: b_lat
            data_type: double
            description: Latitude of a street's end, or of a triangle's second corner.
          - name: c_lon
            data_type: double
            description: Longitude of a triangle's third corner.
          - name: c_lat
            data_type: double
            description: Latitude of a triangle's third corner.
          - name: weight
            data_type: bigint
            description: >-
              In proportion to the chance of a home there: a street's length, a triangle's area,
              or the piece's share of its block's homes.
          - name: is_street
            data_type: boolean
            description: True for a piece of street, false for a triangle of the tract's shape.
          - name: is_by_block
            data_type: boolean
            description: Whether the piece belongs to an inhabited block.

      - name: acs_tracts
        description: One row per tract of the county in its ACS tables.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
          - {name: population, data_type: integer, description: '{{ doc("population") }}'}
          - {name: households_no_vehicle, data_type: integer, description: '{{ doc("households_no_vehicle") }}'}
          - {name: poverty_rate, data_type: double, description: '{{ doc("poverty_rate") }}'}
          - {name: median_family_income_usd, data_type: integer, description: '{{ doc("median_family_income_usd") }}'}
          - {name: snap_households, data_type: integer, description: '{{ doc("snap_households") }}'}
          - {name: seniors, data_type: integer, description: '{{ doc("seniors") }}'}
          - {name: children, data_type: integer, description: '{{ doc("children") }}'}

      - name: blocks
        description: One row per inhabited block and tract, where the deserts are estimated.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
          - {name: block_geoid, data_type: varchar, description: '{{ doc("block_geoid") }}'}
          - {name: population, data_type: double, description: '{{ doc("block_population") }}'}
          - {name: homes, data_type: double, description: '{{ doc("block_homes") }}'}
          - {name: is_urban, data_type: boolean, description: '{{ doc("block_is_urban") }}'}
          - name: lon
            data_type: double
            description: Longitude of the block's center.
          - name: lat
            data_type: double
            description: Latitude of the block's center.

      - name: district_tracts
        description: One row per district and tract that overlap.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: district, data_type: varchar, description: '{{ doc("district") }}'}
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
          - name: share
            data_type: double
            description: >-
              The share of the tract's people in the district: by blocks, or else by area.

      - name: district_shapes
        description: One row per district, for drawing.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: district, data_type: varchar, description: '{{ doc("district") }}'}
          - {name: lon, data_type: double, description: '{{ doc("label_lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("label_lat") }}'}
          - {name: geojson, data_type: varchar, description: '{{ doc("geojson") }}'}

      - name: missing_files
        description: One row per county and download that failed, and that it does without.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: kind, data_type: varchar, description: '{{ doc("source_kind") }}'}
          - {name: origin, data_type: varchar, description: '{{ doc("origin") }}'}
          - {name: area, data_type: varchar, description: '{{ doc("missing_area") }}'}
          - {name: message, data_type: varchar, description: '{{ doc("missing_message") }}'}
          - {name: checksum, data_type: varchar, description: '{{ doc("missing_checksum") }}'}

      - name: retailers
        description: One row per county and SNAP retailer in or within about 50 miles of it.
        data_tests:
          # A store listed twice would count twice toward its chain.
          - primary_key:
              name: raw_retailers_key
              arguments: {columns: [county_fips, store_id]}
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
          - {name: store_type, data_type: varchar, description: '{{ doc("store_type") }}'}
          - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
          - {name: city, data_type: varchar, description: '{{ doc("city") }}'}
          - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("holding_tract") }}'}
          - name: county_distance_m
            data_type: double
            description: Meters to the county, 0 inside it. Null beyond 2,000 (1.24 miles).

      - name: store_tract_distances
        description: One row per retailer and possible desert within 1.24 miles of each other.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
          - name: distance_m
            data_type: double
            description: Meters in a straight line from the store to the tract, 0 inside it.

      - name: closed_supermarkets
        description: One row per id in the county's `closed_supermarkets`.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}

      - name: extra_supermarkets
        description: One row per supermarket in the user's file.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
          - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
          - {name: county_distance_m, data_type: double, description: "Meters to the county, 0 inside it. Null beyond 2,000 (1.24 miles)."}

      - name: user_depots
        description: One row per depot in the user's file.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: depot_id, data_type: varchar, description: '{{ doc("depot_id") }}'}
          - {name: depot_name, data_type: varchar, description: '{{ doc("depot_name") }}'}
          - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("lat") }}'}

      - name: user_orders
        description: One row per order in the user's file.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - name: order_id
            data_type: varchar
            description: The order's id in the user's file.
          - {name: tract_geoid, data_type: varchar, description: '{{ doc("holding_tract") }}'}
          - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
          - {name: totes, data_type: integer, description: '{{ doc("totes") }}'}
          - {name: window_start_min, data_type: double, description: '{{ doc("own_window_start") }}'}
          - {name: window_end_min, data_type: double, description: '{{ doc("own_window_end") }}'}
          - {name: homebound, data_type: boolean, description: '{{ doc("homebound") }}'}
          - {name: priority, data_type: double, description: '{{ doc("household_priority") }}'}
          - {name: located_by, data_type: varchar, description: '{{ doc("located_by") }}'}

      - name: address_matches
        description: One row per street address that was looked up.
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

      - name: households
        description: One row per household in the user's orders file, placed or not.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: order_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
          - {name: name, data_type: varchar, description: '{{ doc("household_name") }}'}
          - {name: phone, data_type: varchar, description: '{{ doc("household_phone") }}'}
          - {name: address, data_type: varchar, description: '{{ doc("household_address") }}'}
          - {name: is_placed, data_type: boolean, description: Whether it has a point.}

      - name: store_districts
        description: One row per store or site that lies in a district.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: district, data_type: varchar, description: '{{ doc("holding_district") }}'}

      - name: user_sites
        description: One row per extra pickup site in the user's file.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
          - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
          - {name: hub_capacity, data_type: integer, description: '{{ doc("hub_capacity") }}'}
          - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
          - {name: hours, data_type: varchar, description: '{{ doc("opening_hours") }}'}
          - {name: closed_reason, data_type: varchar, description: '{{ doc("closed_reason") }}'}

      - name: earlier_snapshots
        description: The rows of `snapshots` in the warehouse that this run will replace.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: fact, data_type: varchar, description: '{{ doc("fact") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("fact_scenario") }}'}
          - {name: settings_key, data_type: varchar, description: '{{ doc("settings_key") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
          - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
          - {name: figure, data_type: double, description: '{{ doc("figure") }}'}
          - {name: data_version, data_type: varchar, description: '{{ doc("data_version") }}'}
          - {name: is_current, data_type: boolean, description: '{{ doc("is_current") }}'}
          - {name: lon, data_type: double, description: '{{ doc("snapshot_lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("snapshot_lat") }}'}

  - name: plans
    schema: raw
    description: What the solves give, landed between dbt's two calls.
    tables:
      - name: source_versions
        description: One row per county and source file that it uses.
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

      - name: missing_roads
        description: One row per county and neighbor whose roads could not be downloaded.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: kind, data_type: varchar, description: '{{ doc("source_kind") }}'}
          - {name: origin, data_type: varchar, description: '{{ doc("origin") }}'}
          - {name: area, data_type: varchar, description: '{{ doc("missing_area") }}'}
          - {name: message, data_type: varchar, description: '{{ doc("missing_message") }}'}
          - {name: checksum, data_type: varchar, description: '{{ doc("missing_checksum") }}'}

      - name: customer_districts
        description: One row per customer of a county that has districts.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
          - name: district
            data_type: varchar
            description: The district that holds the home, if any.

      - name: data_versions
        description: One row per county.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: data_version, data_type: varchar, description: '{{ doc("data_version") }}'}

      - name: source_notices
        description: One row per county and thing that a reader noticed in one of its files.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: is_warning, data_type: boolean, description: '{{ doc("is_warning") }}'}
          - {name: message, data_type: varchar, description: '{{ doc("message") }}'}

      - name: rejected_rows
        description: One row per row left out of a source file.
        columns:
          - {name: kind, data_type: varchar, description: '{{ doc("source_kind") }}'}
          - {name: origin, data_type: varchar, description: '{{ doc("origin") }}'}
          - {name: row_number, data_type: integer, description: '{{ doc("row_number") }}'}
          - {name: record, data_type: varchar, description: '{{ doc("record") }}'}
          - {name: reason, data_type: varchar, description: '{{ doc("reason") }}'}
          - {name: detail, data_type: varchar, description: '{{ doc("detail") }}'}

      - name: road_pieces
        description: One row per straight piece of road in and around the county.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - name: from_lon
            data_type: double
            description: Longitude of the piece's start.
          - name: from_lat
            data_type: double
            description: Latitude of the piece's start.
          - name: to_lon
            data_type: double
            description: Longitude of the piece's end.
          - name: to_lat
            data_type: double
            description: Latitude of the piece's end.
          - name: walk
            data_type: boolean
            description: Whether people may walk along it.
          - name: forward_kmh
            data_type: double
            description: Driving speed from its start, or 0 if barred.
          - name: backward_kmh
            data_type: double
            description: Driving speed from its end, or 0 if barred.
          - name: cruise_kmh
            data_type: double
            description: Driving speed between junctions, for when delays are counted apart.
          - name: role
            data_type: varchar
            description: What it is at a junction, of `street`, `ramp`, `motorway` and `minor`.
          - name: can_stop
            data_type: boolean
            description: Whether a place may be served from it.
          - name: name
            data_type: varchar
            description: The street's name, if it has one.

      - name: streets
        description: One row for the county's major streets and one for the rest, for drawing.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: is_major, data_type: boolean, description: '{{ doc("is_major") }}'}
          - {name: geojson, data_type: varchar, description: '{{ doc("geojson") }}'}

      - name: street_names
        description: One row per unbroken stretch of a named street, for drawing.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: name, data_type: varchar, description: '{{ doc("street_name") }}'}
          - {name: is_major, data_type: boolean, description: '{{ doc("is_major") }}'}
          - {name: polyline, data_type: varchar, description: '{{ doc("polyline") }}'}

      - name: walk_pairs
        description: >-
          One row per customer and candidate store within the longest walk of any scenario.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: walk_m, data_type: double, description: '{{ doc("walk_m") }}'}

      - name: supermarket_walks
        description: One row per customer with a supermarket within the distance searched.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: walk_m, data_type: double, description: '{{ doc("supermarket_walk_m") }}'}

      - name: off_road_supermarkets
        description: One row per supermarket near the customers that is over 0.16 miles from a street.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: is_counted, data_type: boolean, description: False if it is over 0.62 miles from one.}

      - name: earlier_supermarket_walks
        description: >-
          One row per customer of today and earlier data version whose supermarkets near the
          customers were not today's, with the nearest of those.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: walk_m, data_type: double, description: '{{ doc("supermarket_walk_m") }}'}
          - {name: data_version, data_type: varchar, description: '{{ doc("data_version") }}'}

      - name: earlier_walk_failures
        description: One row per county whose walks to earlier supermarkets could not be measured.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: failure, data_type: varchar, description: '{{ doc("failure") }}'}

      - name: round_trips
        description: One row per depot and home or store that can reach each other by road.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - name: kind
            data_type: varchar
            description: "The kind of place: customers or stores."
          - name: id
            data_type: varchar
            description: The id of the customer or store.
          - {name: depot_id, data_type: varchar, description: '{{ doc("depot_id") }}'}
          - name: out_s
            data_type: integer
            description: Seconds of driving from the depot.
          - name: back_s
            data_type: integer
            description: Seconds of driving back.
          - name: round_trip_m
            data_type: double
            description: Meters driven both ways.

      - name: usable_depots
        description: One row per depot that the roads serve, up to the most that a scenario may use.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: id, data_type: varchar, description: '{{ doc("depot_id") }}'}
          - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
          - {name: lat, data_type: double, description: '{{ doc("lat") }}'}
          - {name: depot_rank, data_type: integer, description: '{{ doc("depot_rank") }}'}

      - name: scenario_depots
        description: One row per scenario and depot that it may use.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: depot_id, data_type: varchar, description: '{{ doc("depot_id") }}'}

      - name: unusable_places
        description: One row per home, store or depot that the roads do not serve.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - name: kind
            data_type: varchar
            description: "The kind of place: customers, stores or depots."
          - name: place_id
            data_type: varchar
            description: The id of the customer, store or depot.
          - {name: reason, data_type: varchar, description: '{{ doc("reason") }}'}
          - {name: detail, data_type: varchar, description: '{{ doc("detail") }}'}

      - name: hub_choices
        description: One row per scenario and way of choosing its hubs. The tables below are for the one kept.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: hub_choice, data_type: varchar, description: '{{ doc("hub_choice") }}'}
          - {name: is_kept, data_type: boolean, description: Whether it serves most orders and then costs least.}
          - {name: accepted_orders, data_type: integer, description: '{{ doc("accepted_orders") }}'}
          - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
          - {name: mean_walk_m, data_type: double, description: '{{ doc("mean_walk_m") }}'}
          - {name: hub_store_usd, data_type: double, description: '{{ doc("hub_store_usd") }}'}
          - {name: hub_usd, data_type: double, description: '{{ doc("hub_usd") }}'}
          - {name: solver_status, data_type: varchar, description: '{{ doc("solver_status") }}'}
          - {name: solver_gap, data_type: double, description: '{{ doc("gap") }}'}
          - {name: hub_routes_gap, data_type: double, description: '{{ doc("hub_routes_gap") }}'}
          - {name: door_min_at_turn, data_type: double, description: '{{ doc("door_min_at_turn") }}'}
          - {name: hub_order_min_at_turn, data_type: double, description: '{{ doc("hub_order_min_at_turn") }}'}

      - name: open_hubs
        description: One row per scenario and hub.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: orders, data_type: integer, description: '{{ doc("orders") }}'}
          - {name: visits, data_type: integer, description: '{{ doc("visits") }}'}
          - {name: is_required, data_type: boolean, description: '{{ doc("is_required") }}'}
          - {name: hub_capacity, data_type: integer, description: '{{ doc("hub_capacity") }}'}
          - {name: store_usd, data_type: double, description: What the store is paid for the day.}

      - name: orders
        description: One row per scenario and customer who orders in it.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
          - {name: status, data_type: varchar, description: '{{ doc("order_status") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("assigned_hub") }}'}
          - {name: walk_m, data_type: double, description: '{{ doc("walk_m") }}'}
          - {name: hub_route_id, data_type: varchar, description: '{{ doc("hub_route_id") }}'}
          - {name: is_in_reach, data_type: boolean, description: '{{ doc("is_in_reach") }}'}

      - name: hub_frontier
        description: One row per scenario and number of hubs.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
          - {name: orders, data_type: integer, description: '{{ doc("frontier_orders") }}'}
          - {name: solver_status, data_type: varchar, description: '{{ doc("solver_status") }}'}
          - {name: gap, data_type: double, description: '{{ doc("gap") }}'}

      - name: next_partners
        description: One row per scenario and chain or store that would add to its partners.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: signing_order, data_type: integer, description: '{{ doc("signing_order") }}'}
          - {name: chain, data_type: varchar, description: '{{ doc("chain") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: orders_added, data_type: integer, description: '{{ doc("orders_added") }}'}

      - name: partner_ranks
        description: One row per scenario and chain or independent store, in signing order.
        data_tests:
          # A row with both would be in both rankings, and a row with neither in none.
          - holds:
              name: raw_partner_ranks_identities
              arguments:
                identities:
                  - (chain is null) != (store_id is null)
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: signing_order, data_type: integer, description: '{{ doc("signing_order") }}'}
          - {name: chain, data_type: varchar, description: '{{ doc("chain") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: orders_added, data_type: integer, description: '{{ doc("orders_added") }}'}
          - {name: orders_alone, data_type: integer, description: '{{ doc("orders_alone") }}'}
          - {name: orders_reached, data_type: integer, description: '{{ doc("orders_reached") }}'}

      - name: routes
        description: One row per checked route. Home delivery for all is a further mode here.
        data_tests:
          # Costs are summed by mode, so a route in any other would cost nothing.
          - accepted_values:
              name: raw_routes_mode
              arguments:
                column_name: mode
                values: [home, hub, fallback, home_for_all]
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: mode, data_type: varchar, description: '{{ doc("mode") }}'}
          - {name: route_id, data_type: varchar, description: '{{ doc("route_id") }}'}
          - {name: depot_id, data_type: varchar, description: '{{ doc("depot_id") }}'}
          - name: depart_s
            data_type: integer
            description: When the van leaves, in seconds.
          - name: return_s
            data_type: integer
            description: When it is back, in seconds.
          - name: drive_s
            data_type: integer
            description: Seconds of driving.
          - name: wait_s
            data_type: integer
            description: Seconds of waiting for windows.
          - name: service_s
            data_type: integer
            description: Seconds of service at the stops.
          - name: drive_m
            data_type: double
            description: Meters driven.
          - {name: polyline, data_type: varchar, description: '{{ doc("polyline") }}'}
          - {name: stops, data_type: integer, description: '{{ doc("stops") }}'}
          - {name: orders, data_type: integer, description: '{{ doc("orders") }}'}
          - {name: totes, data_type: integer, description: '{{ doc("totes") }}'}
          - {name: route_usd, data_type: double, description: '{{ doc("route_usd") }}'}

      - name: route_stops
        description: One row per stop of those routes.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
          - {name: mode, data_type: varchar, description: '{{ doc("mode") }}'}
          - {name: route_id, data_type: varchar, description: '{{ doc("route_id") }}'}
          - {name: seq, data_type: integer, description: '{{ doc("seq") }}'}
          - {name: stop_id, data_type: varchar, description: '{{ doc("stop_id") }}'}
          - {name: orders, data_type: integer, description: '{{ doc("orders") }}'}
          - {name: totes, data_type: integer, description: '{{ doc("totes") }}'}
          - name: arrive_s
            data_type: integer
            description: When the van arrives, in seconds.
          - name: start_s
            data_type: integer
            description: When service starts, in seconds.
          - name: service_s
            data_type: integer
            description: Seconds of service here.
          - {name: window_start_s, data_type: integer, description: '{{ doc("window_start_s") }}'}
          - {name: window_end_s, data_type: integer, description: '{{ doc("window_end_s") }}'}

      - name: access_failures
        description: One row per county whose walks and drives could not be measured.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: failure, data_type: varchar, description: '{{ doc("failure") }}'}

      - name: plan_failures
        description: One row per county whose scenarios could not be planned.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: failure, data_type: varchar, description: '{{ doc("failure") }}'}
