models:
  - name: int_chains
    description: One row per county and brand with three or more small-format stores in it.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: chain, description: '{{ doc("chain") }}'}
      - name: stores_in_county
        description: The chain's small-format stores in the county.

  - name: int_chain_limits
    config: {materialized: ephemeral}
    description: One row per county and scenario, with the most chains that it signs there.

  - name: int_current_snapshot
    description: >-
      One row per store, supermarket, hub and service level of this run, to compare the next data
      version with.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: fact, description: '{{ doc("fact") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: scenario, description: '{{ doc("fact_scenario") }}'}
      - {name: settings_key, description: '{{ doc("settings_key") }}'}
      - {name: figure, description: '{{ doc("figure") }}'}
      - {name: lon, description: '{{ doc("snapshot_lon") }}'}
      - {name: lat, description: '{{ doc("snapshot_lat") }}'}

  - name: int_store_places
    description: One row per candidate store, with where it is.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: chain, description: '{{ doc("chain") }}'}

  - name: int_excludable_stores
    description: >-
      One row per candidate store and kind that a program may exclude. A store may be of several
      kinds, or of none. The user's own sites have none.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: kind, description: A kind from the seed excludable_kinds.}

  - name: int_customers
    description: The rows of `customers`, before any walk is measured.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: tract_geoid, description: '{{ doc("holding_tract") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: seed, description: The seed that placed a simulated customer.}
      - {name: is_simulated, description: False for an order from the user's file.}
      - {name: totes, description: '{{ doc("totes") }}'}
      - {name: window_start_min, description: '{{ doc("own_window_start") }}'}
      - {name: window_end_min, description: '{{ doc("own_window_end") }}'}
      - {name: homebound, description: '{{ doc("homebound") }}'}
      - {name: priority, description: '{{ doc("household_priority") }}'}
      - {name: located_by, description: '{{ doc("located_by") }}'}

  - name: int_order_costs
    description: One row per accepted order, with its share of the dollars in each mode.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - name: home_usd
        description: The order's share of its home route's cost.
      - name: hub_usd
        description: >-
          The order's share of its hub route's cost and of its hub's daily cost, and the hub's
          fee.

  - name: int_poor_road_coverage
    description: One row per county whose roads miss many of its customers, or all its depots.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: customers, description: All of the county's customers.}
      - {name: far_customers, description: Those who are too far from a road.}
      - {name: far_depots, description: 'The depots too far from a road, in words. Null if one works.'}

  - name: int_plans
    description: One row per scenario, with the totals of each mode.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: solver_status, description: '{{ doc("solver_status") }}'}
      - {name: solver_gap, description: '{{ doc("gap") }}'}
      - {name: customers, description: '{{ doc("customers") }}'}
      - {name: orders_in_reach, description: '{{ doc("orders_in_reach") }}'}
      - {name: orders_beyond_vans, description: '{{ doc("orders_beyond_vans") }}'}
      - {name: accepted_orders, description: '{{ doc("accepted_orders") }}'}
      - {name: fallback_orders, description: '{{ doc("fallback_orders") }}'}
      - {name: mean_walk_m, description: '{{ doc("mean_walk_m") }}'}
      - {name: hubs, description: '{{ doc("hubs") }}'}
      - {name: hub_visits, description: '{{ doc("hub_visits") }}'}
      - {name: home_drive_min, description: '{{ doc("home_drive_min") }}'}
      - {name: home_wait_min, description: '{{ doc("home_wait_min") }}'}
      - {name: home_service_min, description: '{{ doc("home_service_min") }}'}
      - {name: home_paid_min, description: '{{ doc("home_paid_min") }}'}
      - {name: home_drive_miles, description: '{{ doc("home_drive_miles") }}'}
      - {name: home_route_usd, description: '{{ doc("home_route_usd") }}'}
      - {name: home_routes, description: '{{ doc("home_routes") }}'}
      - {name: hub_drive_min, description: '{{ doc("hub_drive_min") }}'}
      - {name: hub_wait_min, description: '{{ doc("hub_wait_min") }}'}
      - {name: hub_service_min, description: '{{ doc("hub_service_min") }}'}
      - {name: hub_paid_min, description: '{{ doc("hub_paid_min") }}'}
      - {name: hub_drive_miles, description: '{{ doc("hub_drive_miles") }}'}
      - {name: hub_route_usd, description: '{{ doc("hub_route_usd") }}'}
      - {name: hub_routes, description: '{{ doc("hub_routes") }}'}
      - {name: fallback_drive_min, description: '{{ doc("fallback_drive_min") }}'}
      - {name: fallback_wait_min, description: '{{ doc("fallback_wait_min") }}'}
      - {name: fallback_service_min, description: '{{ doc("fallback_service_min") }}'}
      - {name: fallback_paid_min, description: '{{ doc("fallback_paid_min") }}'}
      - {name: fallback_drive_miles, description: '{{ doc("fallback_drive_miles") }}'}
      - {name: fallback_route_usd, description: '{{ doc("fallback_route_usd") }}'}
      - {name: fallback_routes, description: '{{ doc("fallback_routes") }}'}
      - {name: home_for_all_drive_min, description: '{{ doc("home_for_all_drive_min") }}'}
      - {name: home_for_all_wait_min, description: '{{ doc("home_for_all_wait_min") }}'}
      - {name: home_for_all_service_min, description: '{{ doc("home_for_all_service_min") }}'}
      - {name: home_for_all_paid_min, description: '{{ doc("home_for_all_paid_min") }}'}
      - {name: home_for_all_drive_miles, description: '{{ doc("home_for_all_drive_miles") }}'}
      - {name: home_for_all_route_usd, description: '{{ doc("home_for_all_route_usd") }}'}
      - {name: home_for_all_routes, description: '{{ doc("home_for_all_routes") }}'}
      - {name: hub_store_usd, description: '{{ doc("hub_store_usd") }}'}
      - {name: hub_routes_gap, description: '{{ doc("hub_routes_gap") }}'}
      - {name: door_min_at_turn, description: '{{ doc("door_min_at_turn") }}'}
      - {name: hub_order_min_at_turn, description: '{{ doc("hub_order_min_at_turn") }}'}

  - name: int_possible_depots
    description: >-
      One row per depot in the user's file or, without one, per large grocer in or near the
      county.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: depot_id, description: '{{ doc("depot_id") }}'}
      - {name: depot_name, description: '{{ doc("depot_name") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - name: preference
        description: >-
          1 for the user's file, then Walmarts, other large grocers, and those outside the county.

  - name: int_ranked_depots
    description: One row per possible depot, ranked by preference and then by closeness to demand.
    data_tests:
      - primary_key:
          name: int_ranked_depots_key
          arguments: {columns: [county_fips, depot_id]}
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: depot_id, description: '{{ doc("depot_id") }}'}
      - {name: depot_name, description: '{{ doc("depot_name") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: basis, description: '{{ doc("basis") }}'}
      - {name: nearest_customers, description: '{{ doc("nearest_customers") }}'}
      - {name: mean_distance_m, description: '{{ doc("mean_distance_m") }}'}
      - {name: depot_rank, description: '{{ doc("depot_rank") }}'}

  - name: int_scenario_orders
    description: One row per scenario and customer who orders in it, with the order's window.
    data_tests:
      - primary_key:
          name: int_scenario_orders_key
          arguments: {columns: [county_fips, scenario, customer_id]}
      - holds:
          name: int_scenario_orders_identities
          arguments:
            identities:
              - window_start_s <= window_end_s
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: totes, description: '{{ doc("totes") }}'}
      - {name: window_start_s, description: '{{ doc("window_start_s") }}'}
      - {name: window_end_s, description: '{{ doc("window_end_s") }}'}

  - name: int_scenario_stores
    description: >-
      One row per scenario and store that may be a hub in it, with the store's window and room.
    data_tests:
      - primary_key:
          name: int_scenario_stores_key
          arguments: {columns: [county_fips, scenario, store_id]}
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: is_required, description: '{{ doc("is_required") }}'}
      - {name: hub_capacity, description: '{{ doc("hub_capacity") }}'}
      - {name: window_start_s, description: '{{ doc("window_start_s") }}'}
      - {name: window_end_s, description: '{{ doc("window_end_s") }}'}

  - name: int_simulated_customers
    description: >-
      One row per simulated customer of each seed, placed uniformly along the tract's streets or
      within its shape.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - {name: seed, description: '{{ doc("seed") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}

  - name: int_store_kinds
    description: >-
      One row per county and retailer: its format and brand. USDA's type decides where there is
      one, and the name where there is not.
    data_tests:
      - primary_key:
          name: int_store_kinds_key
          arguments: {columns: [county_fips, store_id]}
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: brand, description: '{{ doc("brand") }}'}
      - name: kind
        description: >-
          `small`, `large_grocer`, `market`, `restaurant`, or `not_public` where not everyone can
          walk in and collect.
      - name: is_walmart
        description: Whether the name is Walmart's.
      - name: is_in_county
        description: Whether the store's point lies in one of the county's tracts.

  - name: int_tract_customers
    description: >-
      One row per desert tract with households: the county's rounded total of customers, shared by
      largest remainder.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - name: customers
        description: The tract's share of the county's simulated customers.
