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
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
      - {name: status, data_type: varchar, description: '{{ doc("order_status") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("assigned_hub") }}'}
      - {name: walk_m, data_type: double, description: '{{ doc("walk_m") }}'}
      - {name: hub_route_id, data_type: varchar, description: '{{ doc("hub_route_id") }}'}
      - {name: is_in_reach, data_type: boolean, description: '{{ doc("is_in_reach") }}'}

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
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
      - {name: orders, data_type: integer, description: '{{ doc("orders") }}'}
      - {name: visits, data_type: integer, description: '{{ doc("visits") }}'}
      - {name: mean_walk_m, data_type: double, description: '{{ doc("mean_walk_m") }}'}
      - {name: max_walk_m, data_type: double, description: '{{ doc("max_walk_m") }}'}
      - {name: is_required, data_type: boolean, description: '{{ doc("is_required") }}'}
      - {name: hub_capacity, data_type: integer, description: '{{ doc("hub_capacity") }}'}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: chain, data_type: varchar, description: '{{ doc("chain") }}'}
      - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
      - {name: city, data_type: varchar, description: '{{ doc("city") }}'}
      - {name: lon, data_type: double, description: '{{ doc("lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("lat") }}'}

  - name: replication_results
    description: >-
      One row per scenario with replications and figure: its mean over the seeds, with a 95%
      interval.
    data_tests:
      - primary_key:
          name: replication_results_key
          arguments: {columns: [county_fips, scenario, measure]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - name: measure
        data_type: varchar
        description: The column of `scenario_results` that is averaged.
      - name: replications
        data_type: integer
        description: The number of seeds that gave this figure.
      - name: mean
        data_type: double
        description: The mean over the seeds.
      - name: low_95
        data_type: double
        description: The lower end of the mean's 95% interval, by Student's t.
      - name: high_95
        data_type: double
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
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: mode, data_type: varchar, description: '{{ doc("mode") }}'}
      - {name: route_id, data_type: varchar, description: '{{ doc("route_id") }}'}
      - {name: seq, data_type: integer, description: '{{ doc("seq") }}'}
      - {name: stop_id, data_type: varchar, description: '{{ doc("stop_id") }}'}
      - {name: orders, data_type: integer, description: '{{ doc("orders") }}'}
      - {name: totes, data_type: integer, description: '{{ doc("totes") }}'}
      - {name: arrive_min, data_type: double, description: '{{ doc("arrive_min") }}'}
      - {name: start_min, data_type: double, description: '{{ doc("start_min") }}'}
      - {name: service_min, data_type: double, description: '{{ doc("service_min") }}'}
      - {name: window_start_min, data_type: double, description: '{{ doc("window_start_min") }}'}
      - {name: window_end_min, data_type: double, description: '{{ doc("window_end_min") }}'}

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
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: mode, data_type: varchar, description: '{{ doc("mode") }}'}
      - {name: route_id, data_type: varchar, description: '{{ doc("route_id") }}'}
      - {name: depot_id, data_type: varchar, description: '{{ doc("depot_id") }}'}
      - {name: depart_min, data_type: double, description: '{{ doc("depart_min") }}'}
      - {name: return_min, data_type: double, description: '{{ doc("return_min") }}'}
      - {name: drive_min, data_type: double, description: '{{ doc("drive_min") }}'}
      - {name: wait_min, data_type: double, description: '{{ doc("wait_min") }}'}
      - {name: service_min, data_type: double, description: '{{ doc("service_min") }}'}
      - {name: drive_miles, data_type: double, description: '{{ doc("drive_miles") }}'}
      - {name: stops, data_type: integer, description: '{{ doc("stops") }}'}
      - {name: orders, data_type: integer, description: '{{ doc("orders") }}'}
      - {name: totes, data_type: integer, description: '{{ doc("totes") }}'}
      - {name: paid_min, data_type: double, description: '{{ doc("paid_min") }}'}
      - {name: route_usd, data_type: double, description: '{{ doc("route_usd") }}'}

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
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - name: status
        data_type: varchar
        description: >-
          `ok`, or why nothing is delivered: `no_deserts`, `no_customers`, `no_depot`,
          `no_store_in_reach` or `no_order_served`.
      - {name: customers, data_type: integer, description: '{{ doc("customers") }}'}
      - {name: orders_in_reach, data_type: integer, description: '{{ doc("orders_in_reach") }}'}
      - {name: orders_beyond_vans, data_type: integer, description: '{{ doc("orders_beyond_vans") }}'}
      - {name: accepted_orders, data_type: integer, description: '{{ doc("accepted_orders") }}'}
      - {name: service_level, data_type: double, description: '{{ doc("service_level") }}'}
      - {name: reach_share, data_type: double, description: '{{ doc("reach_share") }}'}
      - {name: mean_walk_m, data_type: double, description: '{{ doc("mean_walk_m") }}'}
      - {name: depots, data_type: integer, description: '{{ doc("depots") }}'}
      - {name: partner_stores, data_type: integer, description: '{{ doc("partner_stores") }}'}
      - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
      - {name: hub_visits, data_type: integer, description: '{{ doc("hub_visits") }}'}
      - {name: home_routes, data_type: integer, description: '{{ doc("home_routes") }}'}
      - {name: home_drive_min, data_type: double, description: '{{ doc("home_drive_min") }}'}
      - {name: home_wait_min, data_type: double, description: '{{ doc("home_wait_min") }}'}
      - {name: home_service_min, data_type: double, description: '{{ doc("home_service_min") }}'}
      - {name: home_paid_min, data_type: double, description: '{{ doc("home_paid_min") }}'}
      - {name: home_drive_miles, data_type: double, description: '{{ doc("home_drive_miles") }}'}
      - {name: home_cost_min, data_type: double, description: '{{ doc("home_cost_min") }}'}
      - {name: home_min_per_order, data_type: double, description: '{{ doc("home_min_per_order") }}'}
      - {name: hub_routes, data_type: integer, description: '{{ doc("hub_routes") }}'}
      - {name: hub_drive_min, data_type: double, description: '{{ doc("hub_drive_min") }}'}
      - {name: hub_wait_min, data_type: double, description: '{{ doc("hub_wait_min") }}'}
      - {name: hub_service_min, data_type: double, description: '{{ doc("hub_service_min") }}'}
      - {name: hub_paid_min, data_type: double, description: '{{ doc("hub_paid_min") }}'}
      - {name: hub_drive_miles, data_type: double, description: '{{ doc("hub_drive_miles") }}'}
      - {name: hub_cost_min, data_type: double, description: '{{ doc("hub_cost_min") }}'}
      - {name: hub_min_per_order, data_type: double, description: '{{ doc("hub_min_per_order") }}'}
      - name: saved_min_per_order
        data_type: double
        description: Home minus hub minutes per order, under the objective.
      - {name: saved_share_of_home, data_type: double, description: '{{ doc("saved_share_of_home") }}'}
      - {name: saving_over_hub, data_type: double, description: '{{ doc("saving_over_hub") }}'}
      - name: home_usd
        data_type: double
        description: The day's cost of home delivery.
      - {name: hub_route_usd, data_type: double, description: '{{ doc("hub_route_usd") }}'}
      - {name: hub_store_usd, data_type: double, description: '{{ doc("hub_store_usd") }}'}
      - {name: hub_usd, data_type: double, description: '{{ doc("hub_usd") }}'}
      - {name: home_usd_per_order, data_type: double, description: '{{ doc("home_usd_per_order") }}'}
      - name: home_subsidy_usd_per_day
        data_type: double
        description: >-
          The day's dollars needed to hold the customer's fee at `target_fee_usd` in home
          delivery.
      - {name: hub_usd_per_order, data_type: double, description: '{{ doc("hub_usd_per_order") }}'}
      - name: hub_subsidy_usd_per_day
        data_type: double
        description: >-
          The day's dollars needed to hold the customer's fee at `target_fee_usd` in hub delivery.
      - name: saved_usd_per_order
        data_type: double
        description: Home minus hub dollars per order.
      - {name: verdict, data_type: varchar, description: '{{ doc("verdict") }}'}
      - name: kept_hub_choice
        data_type: varchar
        description: >-
          The choice of hubs, `fewest` or `cheapest`, that cost less once routed and so was kept.
      - name: hub_solver_status
        data_type: varchar
        description: >-
          `optimal`, or the first goal that is not proven: `orders_not_proven`,
          `stores_not_proven`, `cost_not_proven` or `walk_not_proven`.
      - name: hub_solver_gap
        data_type: double
        description: "The most by which that goal may miss its best, as a share: 0 when optimal."
      - name: hub_routes_gap
        data_type: double
        description: >-
          The most by which the hub routes may exceed the best possible, as a share of their cost.
          0 is proven optimal; null is no bound.
      - {name: has_simulated_customers, data_type: boolean, description: '{{ doc("has_simulated_customers") }}'}
      - {name: distances, data_type: varchar, description: '{{ doc("distances") }}'}
      - {name: is_stale, data_type: boolean, description: '{{ doc("is_stale") }}'}
      - name: name
        data_type: varchar
        description: The scenario's name, as in `scenario`.
      - {name: scenario_order, data_type: integer, description: '{{ doc("scenario_order") }}'}
      - {name: purpose, data_type: varchar, description: '{{ doc("purpose") }}'}
      - {name: replication_of, data_type: varchar, description: '{{ doc("replication_of") }}'}
      - {name: seed, data_type: integer, description: '{{ doc("seed") }}'}
      - {name: replications, data_type: integer, description: '{{ doc("replications") }}'}
      - {name: order_share, data_type: double, description: '{{ doc("order_share") }}'}
      - {name: walk_m, data_type: double, description: '{{ doc("walk_limit_m") }}'}
      - {name: partners, data_type: varchar, description: '{{ doc("partners") }}'}
      - {name: use_sites, data_type: boolean, description: '{{ doc("use_sites") }}'}
      - {name: required_stores, data_type: varchar, description: '{{ doc("required_stores") }}'}
      - {name: excluded_stores, data_type: varchar, description: '{{ doc("excluded_stores") }}'}
      - {name: max_hubs, data_type: integer, description: '{{ doc("max_hubs") }}'}
      - {name: hub_capacity, data_type: integer, description: '{{ doc("hub_capacity_setting") }}'}
      - {name: hub_capacities, data_type: varchar, description: '{{ doc("hub_capacities") }}'}
      - {name: hub_choice, data_type: varchar, description: '{{ doc("hub_choice_setting") }}'}
      - {name: frontier, data_type: boolean, description: '{{ doc("frontier") }}'}
      - {name: vehicles_per_depot, data_type: integer, description: '{{ doc("vehicles_per_depot") }}'}
      - {name: vehicle_capacity, data_type: integer, description: '{{ doc("vehicle_capacity") }}'}
      - {name: horizon_min, data_type: double, description: '{{ doc("horizon_min") }}'}
      - {name: home_windows, data_type: integer, description: '{{ doc("home_windows") }}'}
      - {name: hub_windows, data_type: integer, description: '{{ doc("hub_windows") }}'}
      - {name: door_min, data_type: double, description: '{{ doc("door_min") }}'}
      - {name: hub_visit_min, data_type: double, description: '{{ doc("hub_visit_min") }}'}
      - {name: hub_order_min, data_type: double, description: '{{ doc("hub_order_min") }}'}
      - {name: objective, data_type: varchar, description: '{{ doc("objective") }}'}
      - {name: mixed_plan, data_type: boolean, description: '{{ doc("mixed_plan") }}'}
      - {name: engine, data_type: varchar, description: '{{ doc("engine") }}'}
      - {name: effort, data_type: double, description: '{{ doc("effort") }}'}
      - {name: time_limit_s, data_type: double, description: '{{ doc("time_limit_s") }}'}
      - {name: driver_usd_per_hour, data_type: double, description: '{{ doc("driver_usd_per_hour") }}'}
      - {name: vehicle_usd_per_mile, data_type: double, description: '{{ doc("vehicle_usd_per_mile") }}'}
      - {name: hub_fee_usd_per_order, data_type: double, description: '{{ doc("hub_fee_usd_per_order") }}'}
      - {name: hub_usd_per_day, data_type: double, description: '{{ doc("hub_usd_per_day") }}'}
      - {name: target_fee_usd, data_type: double, description: '{{ doc("target_fee_usd") }}'}
      - {name: min_reach_share, data_type: double, description: '{{ doc("min_reach_share") }}'}
      - {name: instance, data_type: integer, description: '{{ doc("instance") }}'}
      - {name: depot_level, data_type: varchar, description: '{{ doc("depot_level") }}'}
      - {name: chain_level, data_type: varchar, description: '{{ doc("chain_level") }}'}
      - {name: max_chains, data_type: integer, description: '{{ doc("max_chains") }}'}
      - name: max_depots
        data_type: integer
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
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
      - {name: customers, data_type: integer, description: '{{ doc("customers") }}'}
      - {name: orders_in_reach, data_type: integer, description: '{{ doc("orders_in_reach") }}'}
      - {name: accepted_orders, data_type: integer, description: '{{ doc("accepted_orders") }}'}
      - {name: service_level, data_type: double, description: '{{ doc("service_level") }}'}
      - {name: reach_share, data_type: double, description: '{{ doc("reach_share") }}'}
      - {name: mean_walk_m, data_type: double, description: '{{ doc("mean_walk_m") }}'}
      - {name: home_usd_per_order, data_type: double, description: '{{ doc("home_usd_per_order") }}'}
      - {name: hub_usd_per_order, data_type: double, description: '{{ doc("hub_usd_per_order") }}'}
      - {name: verdict, data_type: varchar, description: '{{ doc("verdict") }}'}
