# Python creates each raw table from its columns here, so this is the only copy of their schema.
sources:
  - name: inputs
    schema: raw
    description: Settings and source files, landed before dbt's first call.
    tables:
      - name: counties
        description: "One row per county: its settings and the version of its data."
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: county_name, data_type: varchar}
          - {name: desert_rule, data_type: varchar}
          - {name: customer_share, data_type: double}
          - {name: has_own_orders, data_type: boolean}
          - {name: distances, data_type: varchar}
          - {name: is_synthetic, data_type: boolean}
          - {name: day_start, data_type: varchar}
          - {name: speeds_kmh, data_type: varchar}
          - {name: settings_key, data_type: varchar}
          - {name: data_version, data_type: varchar}
          - {name: geojson, data_type: varchar}

      - name: scenarios
        description: >-
          One row per scenario, the study's and the replications included, with its settings.
        columns:
          - {name: scenario, data_type: varchar}
          - {name: scenario_order, data_type: integer}
          - {name: purpose, data_type: varchar}
          - {name: replication_of, data_type: varchar}
          - {name: seed, data_type: integer}
          - {name: replications, data_type: integer}
          - {name: order_share, data_type: double}
          - {name: walk_m, data_type: double}
          - {name: partners, data_type: varchar}
          - {name: partner_brands, data_type: "varchar[]"}
          - {name: max_chains, data_type: integer}
          - {name: use_sites, data_type: boolean}
          - {name: required_stores, data_type: varchar}
          - {name: excluded_stores, data_type: varchar}
          - {name: max_hubs, data_type: integer}
          - {name: hub_capacity, data_type: integer}
          - {name: hub_capacities, data_type: varchar}
          - {name: hub_choice, data_type: varchar}
          - {name: frontier, data_type: boolean}
          - {name: max_depots, data_type: integer}
          - {name: vehicles_per_depot, data_type: integer}
          - {name: vehicle_capacity, data_type: integer}
          - {name: horizon_min, data_type: double}
          - {name: home_windows, data_type: integer}
          - {name: hub_windows, data_type: integer}
          - {name: door_min, data_type: double}
          - {name: hub_visit_min, data_type: double}
          - {name: hub_order_min, data_type: double}
          - {name: objective, data_type: varchar}
          - {name: mixed_plan, data_type: boolean}
          - {name: engine, data_type: varchar}
          - {name: effort, data_type: double}
          - {name: time_limit_s, data_type: double}
          - {name: driver_usd_per_hour, data_type: double}
          - {name: vehicle_usd_per_mile, data_type: double}
          - {name: hub_fee_usd_per_order, data_type: double}
          - {name: hub_usd_per_day, data_type: double}
          - {name: target_fee_usd, data_type: double}
          - {name: min_reach_share, data_type: double}
          - {name: instance, data_type: integer}
          - {name: depot_level, data_type: varchar}
          - {name: chain_level, data_type: varchar}
          - {name: halve_depots, data_type: boolean}
          - {name: halve_chains, data_type: boolean}
          - {name: grid_keys, data_type: "varchar[]"}
          - {name: grid_values, data_type: "varchar[]"}
          - {name: settings_key, data_type: varchar}
          - {name: family_key, data_type: varchar}

      - name: store_rules
        description: One row per scenario and store that it names.
        columns:
          - {name: scenario, data_type: varchar}
          - {name: store_id, data_type: varchar}
          - {name: is_required, data_type: boolean}
          - {name: is_excluded, data_type: boolean}
          - {name: hub_capacity, data_type: integer}

      - name: atlas_tracts
        description: One row per tract of the county in USDA's Food Access Research Atlas.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: tract_geoid, data_type: varchar}
          - {name: lila_1_and_10, data_type: boolean}
          - {name: lila_half_and_10, data_type: boolean}
          - {name: lila_1_and_20, data_type: boolean}
          - {name: lila_vehicle, data_type: boolean}
          - {name: households_no_vehicle, data_type: integer}
          - {name: population, data_type: integer}

      - name: tract_shapes
        description: One row per tract of the county in the Census boundary file.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: tract_geoid, data_type: varchar}
          - {name: lon, data_type: double}
          - {name: lat, data_type: double}
          - {name: area_sq_miles, data_type: double}
          - {name: geojson, data_type: varchar}

      - name: tract_pieces
        description: >-
          One row per piece of walkable street in a flagged tract, or per triangle of its shape if
          it has none.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: tract_geoid, data_type: varchar}
          - {name: piece, data_type: integer}
          - {name: a_lon, data_type: double}
          - {name: a_lat, data_type: double}
          - {name: b_lon, data_type: double}
          - {name: b_lat, data_type: double}
          - {name: c_lon, data_type: double}
          - {name: c_lat, data_type: double}
          - {name: weight, data_type: bigint}
          - {name: is_street, data_type: boolean}

      - name: retailers
        description: One row per county and SNAP retailer in or within about 80 km of it.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: store_id, data_type: varchar}
          - {name: store_name, data_type: varchar}
          - {name: store_type, data_type: varchar}
          - {name: address, data_type: varchar}
          - {name: city, data_type: varchar}
          - {name: lon, data_type: double}
          - {name: lat, data_type: double}
          - {name: tract_geoid, data_type: varchar}
          - {name: county_distance_m, data_type: double}

      - name: store_tract_distances
        description: One row per retailer and flagged tract within 2 km of each other.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: store_id, data_type: varchar}
          - {name: tract_geoid, data_type: varchar}
          - {name: distance_m, data_type: double}

      - name: user_depots
        description: One row per depot in the user's file.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: depot_id, data_type: varchar}
          - {name: depot_name, data_type: varchar}
          - {name: lon, data_type: double}
          - {name: lat, data_type: double}

      - name: user_orders
        description: One row per order in the user's file.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: order_id, data_type: varchar}
          - {name: tract_geoid, data_type: varchar}
          - {name: lon, data_type: double}
          - {name: lat, data_type: double}
          - {name: totes, data_type: integer}
          - {name: window_start_min, data_type: double}
          - {name: window_end_min, data_type: double}

      - name: user_sites
        description: One row per extra pickup site in the user's file.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: store_id, data_type: varchar}
          - {name: store_name, data_type: varchar}
          - {name: address, data_type: varchar}
          - {name: hub_capacity, data_type: integer}
          - {name: lon, data_type: double}
          - {name: lat, data_type: double}

      - name: earlier_snapshots
        description: The rows of `snapshots` in the warehouse that this run will replace.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: fact, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: settings_key, data_type: varchar}
          - {name: store_id, data_type: varchar}
          - {name: store_name, data_type: varchar}
          - {name: address, data_type: varchar}
          - {name: figure, data_type: double}
          - {name: data_version, data_type: varchar}
          - {name: is_current, data_type: boolean}

  - name: plans
    schema: raw
    description: What the solves give, landed between dbt's two calls.
    tables:
      - name: source_versions
        description: One row per county and source file that it uses.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: kind, data_type: varchar}
          - {name: origin, data_type: varchar}
          - {name: checksum, data_type: varchar}
          - {name: edition, data_type: varchar}
          - {name: fetched_at, data_type: timestamp}
          - {name: is_download, data_type: boolean}
          - {name: rows_read, data_type: integer}
          - {name: rows_rejected, data_type: integer}
          - {name: notice, data_type: varchar}

      - name: rejected_rows
        description: One row per row left out of a source file.
        columns:
          - {name: kind, data_type: varchar}
          - {name: origin, data_type: varchar}
          - {name: row_number, data_type: integer}
          - {name: record, data_type: varchar}
          - {name: reason, data_type: varchar}
          - {name: detail, data_type: varchar}

      - name: road_pieces
        description: One row per straight piece of road in and around the county.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: from_lon, data_type: double}
          - {name: from_lat, data_type: double}
          - {name: to_lon, data_type: double}
          - {name: to_lat, data_type: double}
          - {name: walk, data_type: boolean}
          - {name: forward_kmh, data_type: double}
          - {name: backward_kmh, data_type: double}

      - name: streets
        description: One row for the county's major streets and one for the rest, for drawing.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: is_major, data_type: boolean}
          - {name: geojson, data_type: varchar}

      - name: walk_pairs
        description: >-
          One row per customer and candidate store within the longest walk of any scenario.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: customer_id, data_type: varchar}
          - {name: store_id, data_type: varchar}
          - {name: walk_m, data_type: double}

      - name: round_trips
        description: One row per depot and home or store that can reach each other by road.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: kind, data_type: varchar}
          - {name: id, data_type: varchar}
          - {name: depot_id, data_type: varchar}
          - {name: out_s, data_type: integer}
          - {name: back_s, data_type: integer}
          - {name: round_trip_m, data_type: double}

      - name: scenario_depots
        description: One row per scenario and depot that it may use.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: depot_id, data_type: varchar}

      - name: unusable_places
        description: One row per home, store or depot that the roads do not serve.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: kind, data_type: varchar}
          - {name: place_id, data_type: varchar}
          - {name: reason, data_type: varchar}
          - {name: detail, data_type: varchar}

      - name: hub_choices
        description: One row per scenario and way of choosing its hubs.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: hub_choice, data_type: varchar}
          - {name: solver_status, data_type: varchar}
          - {name: gap, data_type: double}

      - name: open_hubs
        description: One row per store that a choice opens.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: hub_choice, data_type: varchar}
          - {name: store_id, data_type: varchar}

      - name: hub_assignments
        description: One row per choice of hubs and customer who orders, before routing.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: hub_choice, data_type: varchar}
          - {name: customer_id, data_type: varchar}
          - {name: status, data_type: varchar}
          - {name: store_id, data_type: varchar}
          - {name: walk_m, data_type: double}

      - name: hub_frontier
        description: One row per scenario and number of hubs.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: hubs, data_type: integer}
          - {name: orders, data_type: integer}
          - {name: solver_status, data_type: varchar}
          - {name: gap, data_type: double}

      - name: partner_ranks
        description: One row per scenario and chain or independent store, in signing order.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: signing_order, data_type: integer}
          - {name: chain, data_type: varchar}
          - {name: store_id, data_type: varchar}
          - {name: orders_added, data_type: integer}
          - {name: orders_alone, data_type: integer}
          - {name: orders_reached, data_type: integer}

      - name: routes
        description: >-
          One row per checked route of each choice of hubs. Home delivery for all is a further
          mode here.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: hub_choice, data_type: varchar}
          - {name: mode, data_type: varchar}
          - {name: route_id, data_type: varchar}
          - {name: depot_id, data_type: varchar}
          - {name: depart_s, data_type: integer}
          - {name: return_s, data_type: integer}
          - {name: drive_s, data_type: integer}
          - {name: wait_s, data_type: integer}
          - {name: service_s, data_type: integer}
          - {name: drive_m, data_type: double}
          - {name: polyline, data_type: varchar}

      - name: route_stops
        description: One row per stop of those routes.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: hub_choice, data_type: varchar}
          - {name: mode, data_type: varchar}
          - {name: route_id, data_type: varchar}
          - {name: seq, data_type: integer}
          - {name: stop_id, data_type: varchar}
          - {name: orders, data_type: integer}
          - {name: totes, data_type: integer}
          - {name: arrive_s, data_type: integer}
          - {name: start_s, data_type: integer}
          - {name: service_s, data_type: integer}
          - {name: window_start_s, data_type: integer}
          - {name: window_end_s, data_type: integer}

      - name: order_outcomes
        description: "One row per order given to routing: its hub route, or why it has none."
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: hub_choice, data_type: varchar}
          - {name: customer_id, data_type: varchar}
          - {name: hub_route_id, data_type: varchar}
          - {name: unrouted_reason, data_type: varchar}

      - name: plan_bounds
        description: "One row per routed plan: its cost and any proven bound."
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: scenario, data_type: varchar}
          - {name: hub_choice, data_type: varchar}
          - {name: mode, data_type: varchar}
          - {name: cost_s, data_type: bigint}
          - {name: bound_s, data_type: bigint}

      - name: county_failures
        description: One row per county in which a solve failed.
        columns:
          - {name: county_fips, data_type: varchar}
          - {name: failure, data_type: varchar}
