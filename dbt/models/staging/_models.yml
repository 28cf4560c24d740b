models:
  - name: stg_atlas_tracts
    description: One row per tract of the county in USDA's Food Access Research Atlas.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - name: lila_1_and_10
        description: >-
          USDA's flag for low income and low access at 1 mile (urban) and 10 miles (rural).
      - name: lila_half_and_10
        description: >-
          USDA's flag for low income and low access at half a mile (urban) and 10 miles (rural).
      - name: lila_1_and_20
        description: >-
          USDA's flag for low income and low access at 1 mile (urban) and 20 miles (rural).
      - name: lila_vehicle
        description: >-
          USDA's flag for low income and low access by lack of a vehicle, or at 20 miles.
      - {name: households_no_vehicle, description: '{{ doc("households_no_vehicle") }}'}
      - {name: population, description: '{{ doc("population") }}'}

  - name: stg_counties
    description: "One row per county: its settings and the version of its data."
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: county_name, description: '{{ doc("county_name") }}'}
      - {name: desert_rule, description: '{{ doc("desert_rule") }}'}
      - {name: customer_share, description: '{{ doc("customer_share") }}'}
      - name: has_own_orders
        description: Whether an orders file replaces the simulated customers.
      - {name: distances, description: '{{ doc("distances") }}'}
      - {name: is_synthetic, description: '{{ doc("is_synthetic") }}'}
      - {name: day_start, description: '{{ doc("day_start") }}'}
      - {name: speeds_kmh, description: '{{ doc("speeds_kmh") }}'}
      - {name: settings_key, description: '{{ doc("settings_key") }}'}
      - {name: data_version, description: '{{ doc("data_version") }}'}
      - {name: geojson, description: '{{ doc("geojson") }}'}

  - name: stg_county_failures
    description: One row per county in which a solve failed.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: failure, description: '{{ doc("failure") }}'}

  - name: stg_earlier_snapshots
    description: The rows of `snapshots` in the warehouse that this run will replace.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: fact, description: '{{ doc("fact") }}'}
      - {name: scenario, description: '{{ doc("fact_scenario") }}'}
      - {name: settings_key, description: '{{ doc("settings_key") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: figure, description: '{{ doc("figure") }}'}
      - {name: data_version, description: '{{ doc("data_version") }}'}
      - {name: is_current, description: '{{ doc("is_current") }}'}

  - name: stg_hub_assignments
    description: One row per choice of hubs and customer who orders, before routing.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: status, description: '{{ doc("order_status") }}'}
      - {name: store_id, description: '{{ doc("assigned_hub") }}'}
      - {name: walk_m, description: '{{ doc("walk_m") }}'}

  - name: stg_hub_choices
    description: One row per scenario and way of choosing its hubs.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: solver_status, description: '{{ doc("solver_status") }}'}
      - {name: gap, description: '{{ doc("gap") }}'}

  - name: stg_hub_frontier
    description: One row per scenario and number of hubs.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hubs, description: '{{ doc("hubs") }}'}
      - {name: orders, description: '{{ doc("frontier_orders") }}'}
      - {name: solver_status, description: '{{ doc("solver_status") }}'}
      - {name: gap, description: '{{ doc("gap") }}'}

  - name: stg_open_hubs
    description: One row per store that a choice opens.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}

  - name: stg_order_outcomes
    description: "One row per order given to routing: its hub route, or why it has none."
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: hub_route_id, description: '{{ doc("hub_route_id") }}'}
      - name: unrouted_reason
        description: Why routing left the order out. Null if it did not.

  - name: stg_partner_ranks
    description: One row per scenario and chain or independent store, in signing order.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: signing_order, description: '{{ doc("signing_order") }}'}
      - {name: chain, description: '{{ doc("chain") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: orders_added, description: '{{ doc("orders_added") }}'}
      - {name: orders_alone, description: '{{ doc("orders_alone") }}'}
      - {name: orders_reached, description: '{{ doc("orders_reached") }}'}

  - name: stg_plan_bounds
    description: "One row per routed plan: its cost and any proven bound."
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: mode, description: '{{ doc("mode") }}'}
      - name: cost_s
        description: The plan's cost under its objective, in seconds.
      - name: bound_s
        description: A proven lower bound on that cost. Null if there is none.

  - name: stg_rejected_rows
    description: One row per row left out of a source file.
    columns:
      - {name: kind, description: '{{ doc("source_kind") }}'}
      - {name: origin, description: '{{ doc("origin") }}'}
      - {name: row_number, description: '{{ doc("row_number") }}'}
      - {name: record, description: '{{ doc("record") }}'}
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}

  - name: stg_retailers
    description: One row per county and SNAP retailer in or within about 80 km of it.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: store_type, description: '{{ doc("store_type") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: city, description: '{{ doc("city") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: tract_geoid, description: '{{ doc("holding_tract") }}'}
      - name: county_distance_m
        description: Metres to the county, 0 inside it. Null beyond 2 km.
      - name: plain_name
        description: The store's name in capitals and without punctuation, for matching patterns.

  - name: stg_route_stops
    description: One row per stop of those routes.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: mode, description: '{{ doc("mode") }}'}
      - {name: route_id, description: '{{ doc("route_id") }}'}
      - {name: seq, description: '{{ doc("seq") }}'}
      - {name: stop_id, description: '{{ doc("stop_id") }}'}
      - {name: orders, description: '{{ doc("orders") }}'}
      - {name: totes, description: '{{ doc("totes") }}'}
      - {name: arrive_min, description: '{{ doc("arrive_min") }}'}
      - {name: start_min, description: '{{ doc("start_min") }}'}
      - {name: service_min, description: '{{ doc("service_min") }}'}
      - {name: window_start_min, description: '{{ doc("window_start_min") }}'}
      - {name: window_end_min, description: '{{ doc("window_end_min") }}'}

  - name: stg_routes
    description: >-
      One row per checked route of each choice of hubs. Home delivery for all is a further mode
      here.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: mode, description: '{{ doc("mode") }}'}
      - {name: route_id, description: '{{ doc("route_id") }}'}
      - {name: depot_id, description: '{{ doc("depot_id") }}'}
      - {name: depart_min, description: '{{ doc("depart_min") }}'}
      - {name: return_min, description: '{{ doc("return_min") }}'}
      - {name: drive_min, description: '{{ doc("drive_min") }}'}
      - {name: wait_min, description: '{{ doc("wait_min") }}'}
      - {name: service_min, description: '{{ doc("service_min") }}'}
      - {name: drive_miles, description: '{{ doc("drive_miles") }}'}
      - {name: polyline, description: '{{ doc("polyline") }}'}

  - name: stg_scenario_depots
    description: One row per scenario and depot that it may use.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: depot_id, description: '{{ doc("depot_id") }}'}

  - name: stg_scenarios
    description: >-
      One row per scenario, the study's and the replications included, with its settings.
    columns:
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: scenario_order, description: '{{ doc("scenario_order") }}'}
      - {name: purpose, description: '{{ doc("purpose") }}'}
      - {name: replication_of, description: '{{ doc("replication_of") }}'}
      - {name: seed, description: '{{ doc("seed") }}'}
      - {name: replications, description: '{{ doc("replications") }}'}
      - {name: order_share, description: '{{ doc("order_share") }}'}
      - {name: walk_m, description: '{{ doc("walk_limit_m") }}'}
      - {name: partners, description: '{{ doc("partners") }}'}
      - {name: partner_brands, description: '{{ doc("partner_brands") }}'}
      - {name: max_chains, description: '{{ doc("max_chains") }}'}
      - {name: use_sites, description: '{{ doc("use_sites") }}'}
      - {name: required_stores, description: '{{ doc("required_stores") }}'}
      - {name: excluded_stores, description: '{{ doc("excluded_stores") }}'}
      - {name: max_hubs, description: '{{ doc("max_hubs") }}'}
      - {name: hub_capacity, description: '{{ doc("hub_capacity_setting") }}'}
      - {name: hub_capacities, description: '{{ doc("hub_capacities") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice_setting") }}'}
      - {name: frontier, description: '{{ doc("frontier") }}'}
      - {name: max_depots, description: '{{ doc("max_depots") }}'}
      - {name: vehicles_per_depot, description: '{{ doc("vehicles_per_depot") }}'}
      - {name: vehicle_capacity, description: '{{ doc("vehicle_capacity") }}'}
      - {name: horizon_min, description: '{{ doc("horizon_min") }}'}
      - {name: home_windows, description: '{{ doc("home_windows") }}'}
      - {name: hub_windows, description: '{{ doc("hub_windows") }}'}
      - {name: door_min, description: '{{ doc("door_min") }}'}
      - {name: hub_visit_min, description: '{{ doc("hub_visit_min") }}'}
      - {name: hub_order_min, description: '{{ doc("hub_order_min") }}'}
      - {name: objective, description: '{{ doc("objective") }}'}
      - {name: mixed_plan, description: '{{ doc("mixed_plan") }}'}
      - {name: engine, description: '{{ doc("engine") }}'}
      - {name: effort, description: '{{ doc("effort") }}'}
      - {name: time_limit_s, description: '{{ doc("time_limit_s") }}'}
      - {name: driver_usd_per_hour, description: '{{ doc("driver_usd_per_hour") }}'}
      - {name: vehicle_usd_per_mile, description: '{{ doc("vehicle_usd_per_mile") }}'}
      - {name: hub_fee_usd_per_order, description: '{{ doc("hub_fee_usd_per_order") }}'}
      - {name: hub_usd_per_day, description: '{{ doc("hub_usd_per_day") }}'}
      - {name: target_fee_usd, description: '{{ doc("target_fee_usd") }}'}
      - {name: min_reach_share, description: '{{ doc("min_reach_share") }}'}
      - {name: instance, description: '{{ doc("instance") }}'}
      - {name: depot_level, description: '{{ doc("depot_level") }}'}
      - {name: chain_level, description: '{{ doc("chain_level") }}'}
      - {name: halve_depots, description: '{{ doc("halve_depots") }}'}
      - name: halve_chains
        description: Whether to use only the larger half of the chains, rounded up.
      - {name: grid_keys, description: '{{ doc("grid_keys") }}'}
      - {name: grid_values, description: '{{ doc("grid_values") }}'}
      - {name: settings_key, description: '{{ doc("settings_key") }}'}
      - {name: family_key, description: '{{ doc("family_key") }}'}

  - name: stg_source_versions
    description: One row per county and source file that it uses.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: kind, description: '{{ doc("source_kind") }}'}
      - {name: origin, description: '{{ doc("origin") }}'}
      - {name: checksum, description: '{{ doc("checksum") }}'}
      - {name: edition, description: '{{ doc("edition") }}'}
      - {name: fetched_at, description: '{{ doc("fetched_at") }}'}
      - {name: is_download, description: '{{ doc("is_download") }}'}
      - {name: rows_read, description: '{{ doc("rows_read") }}'}
      - {name: rows_rejected, description: '{{ doc("rows_rejected") }}'}
      - {name: notice, description: '{{ doc("notice") }}'}

  - name: stg_store_rules
    description: One row per scenario and store that it names.
    columns:
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: is_required, description: '{{ doc("is_required") }}'}
      - name: is_excluded
        description: Whether the scenario bars this store from being a hub.
      - {name: hub_capacity, description: '{{ doc("hub_capacity") }}'}

  - name: stg_store_tract_distances
    description: One row per retailer and flagged tract within 2 km of each other.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - name: distance_m
        description: Metres in a straight line from the store to the tract, 0 inside it.

  - name: stg_streets
    description: One row for the county's major streets and one for the rest, for drawing.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: is_major, description: '{{ doc("is_major") }}'}
      - {name: geojson, description: '{{ doc("geojson") }}'}

  - name: stg_tract_pieces
    description: >-
      One row per piece of walkable street in a flagged tract, or per triangle of its shape if it
      has none.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - name: piece
        description: The piece's number within its tract.
      - name: a_lon
        description: Longitude of a street's start, or of a triangle's first corner.
      - name: a_lat
        description: Latitude of a street's start, or of a triangle's first corner.
      - name: b_lon
        description: Longitude of a street's end, or of a triangle's second corner.
      - name: b_lat
        description: Latitude of a street's end, or of a triangle's second corner.
      - name: c_lon
        description: Longitude of a triangle's third corner.
      - name: c_lat
        description: Latitude of a triangle's third corner.
      - name: weight
        description: A street's length in centimetres, or a triangle's area in square metres.
      - name: is_street
        description: True for a piece of street, false for a triangle of the tract's shape.

  - name: stg_tract_shapes
    description: One row per tract of the county in the Census boundary file.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - {name: lon, description: '{{ doc("middle_lon") }}'}
      - {name: lat, description: '{{ doc("middle_lat") }}'}
      - {name: area_sq_miles, description: '{{ doc("area_sq_miles") }}'}
      - {name: geojson, description: '{{ doc("geojson") }}'}

  - name: stg_unusable_places
    description: One row per home, store or depot that the roads do not serve.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - name: kind
        description: "The kind of place: customers, stores or depots."
      - name: place_id
        description: The id of the customer, store or depot.
      - {name: reason, description: '{{ doc("reason") }}'}
      - {name: detail, description: '{{ doc("detail") }}'}

  - name: stg_user_depots
    description: One row per depot in the user's file.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: depot_id, description: '{{ doc("depot_id") }}'}
      - {name: depot_name, description: '{{ doc("depot_name") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}

  - name: stg_user_orders
    description: One row per order in the user's file.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: tract_geoid, description: '{{ doc("holding_tract") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: totes, description: '{{ doc("totes") }}'}
      - {name: window_start_min, description: '{{ doc("own_window_start") }}'}
      - {name: window_end_min, description: '{{ doc("own_window_end") }}'}

  - name: stg_user_sites
    description: One row per extra pickup site in the user's file.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: hub_capacity, description: '{{ doc("hub_capacity") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}

  - name: stg_walk_pairs
    description: One row per customer and candidate store within the longest walk of any scenario.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: walk_m, description: '{{ doc("walk_m") }}'}
