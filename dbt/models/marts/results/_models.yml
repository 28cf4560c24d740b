models:
  - name: assignments
    description: One row per scenario and customer who orders in it.
    data_tests:
      - primary_key:
          name: assignments_key
          arguments: {columns: [county_fips, scenario, customer_id]}
      - holds:
          name: assignments_identities
          arguments:
            identities:
              - (status = 'accepted') = (store_id is not null)
              - (status = 'accepted') = (hub_route_id is not null)
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: status, description: '{{ doc("order_status") }}'}
      - {name: store_id, description: '{{ doc("assigned_hub") }}'}
      - {name: walk_m, description: '{{ doc("walk_m") }}'}
      - {name: hub_route_id, description: '{{ doc("hub_route_id") }}'}
      - {name: is_in_reach, description: '{{ doc("is_in_reach") }}'}

  - name: hubs
    description: One row per scenario and store chosen as a hub.
    data_tests:
      - primary_key:
          name: hubs_key
          arguments: {columns: [county_fips, scenario, store_id]}
      - holds:
          name: hubs_identities
          arguments:
            identities:
              - orders <= coalesce(hub_capacity, orders)
              - (visits > 0) = (orders > 0)
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: orders, description: '{{ doc("orders") }}'}
      - {name: visits, description: '{{ doc("visits") }}'}
      - {name: mean_walk_m, description: '{{ doc("mean_walk_m") }}'}
      - {name: max_walk_m, description: '{{ doc("max_walk_m") }}'}
      - {name: is_required, description: '{{ doc("is_required") }}'}
      - {name: hub_capacity, description: '{{ doc("hub_capacity") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: chain, description: '{{ doc("chain") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: city, description: '{{ doc("city") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}

  - name: replication_results
    description: >-
      One row per scenario with replications and figure: its mean over the seeds, with a 95%
      interval.
    data_tests:
      - primary_key:
          name: replication_results_key
          arguments: {columns: [county_fips, scenario, measure]}
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - name: measure
        description: The column of `scenario_results` that is averaged.
      - name: replications
        description: The number of seeds that gave this figure.
      - name: mean
        description: The mean over the seeds.
      - name: low_95
        description: The lower end of the mean's 95% interval, by Student's t.
      - name: high_95
        description: The upper end of the mean's 95% interval, by Student's t.

  - name: route_stops
    description: One row per delivery stop.
    data_tests:
      - primary_key:
          name: route_stops_key
          arguments: {columns: [county_fips, scenario, route_id, seq]}
      - holds:
          name: route_stops_identities
          arguments:
            identities:
              - arrive_min <= start_min
              - start_min between window_start_min and window_end_min
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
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

  - name: routes
    description: "One row per route: one van's trip from its depot and back."
    data_tests:
      - primary_key:
          name: routes_key
          arguments: {columns: [county_fips, scenario, route_id]}
      - holds:
          name: routes_identities
          arguments:
            identities:
              - abs(return_min - depart_min - (paid_min)) < 1e-4
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: mode, description: '{{ doc("mode") }}'}
      - {name: route_id, description: '{{ doc("route_id") }}'}
      - {name: depot_id, description: '{{ doc("depot_id") }}'}
      - {name: depart_min, description: '{{ doc("depart_min") }}'}
      - {name: return_min, description: '{{ doc("return_min") }}'}
      - {name: drive_min, description: '{{ doc("drive_min") }}'}
      - {name: wait_min, description: '{{ doc("wait_min") }}'}
      - {name: service_min, description: '{{ doc("service_min") }}'}
      - {name: drive_miles, description: '{{ doc("drive_miles") }}'}
      - {name: stops, description: '{{ doc("stops") }}'}
      - {name: orders, description: '{{ doc("orders") }}'}
      - {name: totes, description: '{{ doc("totes") }}'}
      - {name: paid_min, description: '{{ doc("paid_min") }}'}
      - {name: route_usd, description: '{{ doc("route_usd") }}'}

  - name: scenario_results
    description: >-
      One row per county and scenario: who is served, what each mode costs, and every setting.
    data_tests:
      - primary_key:
          name: scenario_results_key
          arguments: {columns: [county_fips, scenario]}
      - holds:
          name: scenario_results_identities
          arguments:
            identities:
              - accepted_orders <= orders_in_reach
              - orders_in_reach + orders_beyond_vans <= customers
              - abs(home_paid_min - (home_drive_min + home_wait_min + home_service_min)) < 1e-4
              - abs(hub_paid_min - (hub_drive_min + hub_wait_min + hub_service_min)) < 1e-4
              - (home_min_per_order is null) = (accepted_orders = 0)
              - hubs <= coalesce(max_hubs, hubs)
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - name: status
        description: >-
          `ok`, or why nothing is delivered: `no_deserts`, `no_customers`, `no_depot`,
          `no_store_in_reach` or `no_order_served`.
      - {name: customers, description: '{{ doc("customers") }}'}
      - {name: orders_in_reach, description: '{{ doc("orders_in_reach") }}'}
      - {name: orders_beyond_vans, description: '{{ doc("orders_beyond_vans") }}'}
      - {name: accepted_orders, description: '{{ doc("accepted_orders") }}'}
      - {name: service_level, description: '{{ doc("service_level") }}'}
      - {name: reach_share, description: '{{ doc("reach_share") }}'}
      - {name: mean_walk_m, description: '{{ doc("mean_walk_m") }}'}
      - {name: depots, description: '{{ doc("depots") }}'}
      - {name: partner_stores, description: '{{ doc("partner_stores") }}'}
      - {name: hubs, description: '{{ doc("hubs") }}'}
      - {name: hub_visits, description: '{{ doc("hub_visits") }}'}
      - {name: home_routes, description: '{{ doc("home_routes") }}'}
      - {name: home_drive_min, description: '{{ doc("home_drive_min") }}'}
      - {name: home_wait_min, description: '{{ doc("home_wait_min") }}'}
      - {name: home_service_min, description: '{{ doc("home_service_min") }}'}
      - {name: home_paid_min, description: '{{ doc("home_paid_min") }}'}
      - {name: home_drive_miles, description: '{{ doc("home_drive_miles") }}'}
      - {name: home_cost_min, description: '{{ doc("home_cost_min") }}'}
      - {name: home_min_per_order, description: '{{ doc("home_min_per_order") }}'}
      - {name: hub_routes, description: '{{ doc("hub_routes") }}'}
      - {name: hub_drive_min, description: '{{ doc("hub_drive_min") }}'}
      - {name: hub_wait_min, description: '{{ doc("hub_wait_min") }}'}
      - {name: hub_service_min, description: '{{ doc("hub_service_min") }}'}
      - {name: hub_paid_min, description: '{{ doc("hub_paid_min") }}'}
      - {name: hub_drive_miles, description: '{{ doc("hub_drive_miles") }}'}
      - {name: hub_cost_min, description: '{{ doc("hub_cost_min") }}'}
      - {name: hub_min_per_order, description: '{{ doc("hub_min_per_order") }}'}
      - name: saved_min_per_order
        description: Home minus hub minutes per order, under the objective.
      - {name: saved_share_of_home, description: '{{ doc("saved_share_of_home") }}'}
      - {name: saving_over_hub, description: '{{ doc("saving_over_hub") }}'}
      - name: home_usd
        description: The day's cost of home delivery.
      - {name: hub_route_usd, description: '{{ doc("hub_route_usd") }}'}
      - {name: hub_store_usd, description: '{{ doc("hub_store_usd") }}'}
      - {name: hub_usd, description: '{{ doc("hub_usd") }}'}
      - {name: home_usd_per_order, description: '{{ doc("home_usd_per_order") }}'}
      - name: home_subsidy_usd_per_day
        description: >-
          The day's dollars needed to hold the customer's fee at `target_fee_usd` in home
          delivery.
      - {name: hub_usd_per_order, description: '{{ doc("hub_usd_per_order") }}'}
      - name: hub_subsidy_usd_per_day
        description: >-
          The day's dollars needed to hold the customer's fee at `target_fee_usd` in hub delivery.
      - name: saved_usd_per_order
        description: Home minus hub dollars per order.
      - {name: verdict, description: '{{ doc("verdict") }}'}
      - name: kept_hub_choice
        description: >-
          The choice of hubs, `fewest` or `cheapest`, that cost less once routed and so was kept.
      - name: hub_solver_status
        description: >-
          `optimal`, or the first goal that is not proven: `orders_not_proven`,
          `stores_not_proven`, `cost_not_proven` or `walk_not_proven`.
      - name: hub_solver_gap
        description: "The most by which that goal may miss its best, as a share: 0 when optimal."
      - name: hub_routes_gap
        description: >-
          The most by which the hub routes may exceed the best possible, as a share of their cost.
          0 is proven optimal; null is no bound.
      - {name: has_simulated_customers, description: '{{ doc("has_simulated_customers") }}'}
      - {name: distances, description: '{{ doc("distances") }}'}
      - {name: is_stale, description: '{{ doc("is_stale") }}'}
      - name: name
        description: The scenario's name, as in `scenario`.
      - {name: scenario_order, description: '{{ doc("scenario_order") }}'}
      - {name: purpose, description: '{{ doc("purpose") }}'}
      - {name: replication_of, description: '{{ doc("replication_of") }}'}
      - {name: seed, description: '{{ doc("seed") }}'}
      - {name: replications, description: '{{ doc("replications") }}'}
      - {name: order_share, description: '{{ doc("order_share") }}'}
      - {name: walk_m, description: '{{ doc("walk_limit_m") }}'}
      - {name: partners, description: '{{ doc("partners") }}'}
      - {name: use_sites, description: '{{ doc("use_sites") }}'}
      - {name: required_stores, description: '{{ doc("required_stores") }}'}
      - {name: excluded_stores, description: '{{ doc("excluded_stores") }}'}
      - {name: max_hubs, description: '{{ doc("max_hubs") }}'}
      - {name: hub_capacity, description: '{{ doc("hub_capacity_setting") }}'}
      - {name: hub_capacities, description: '{{ doc("hub_capacities") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice_setting") }}'}
      - {name: frontier, description: '{{ doc("frontier") }}'}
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
      - {name: max_chains, description: '{{ doc("max_chains") }}'}
      - name: max_depots
        description: >-
          Setting: the most depots to use. In a study instance with few depots, the number that
          came to.

  - name: tract_results
    description: >-
      One row per scenario and desert tract: where hubs work, and where they do not. A route's
      cost is shared equally among its orders.
    data_tests:
      - primary_key:
          name: tract_results_key
          arguments: {columns: [county_fips, scenario, tract_geoid]}
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - {name: customers, description: '{{ doc("customers") }}'}
      - {name: orders_in_reach, description: '{{ doc("orders_in_reach") }}'}
      - {name: accepted_orders, description: '{{ doc("accepted_orders") }}'}
      - {name: service_level, description: '{{ doc("service_level") }}'}
      - {name: reach_share, description: '{{ doc("reach_share") }}'}
      - {name: mean_walk_m, description: '{{ doc("mean_walk_m") }}'}
      - {name: home_usd_per_order, description: '{{ doc("home_usd_per_order") }}'}
      - {name: hub_usd_per_order, description: '{{ doc("hub_usd_per_order") }}'}
      - {name: verdict, description: '{{ doc("verdict") }}'}
