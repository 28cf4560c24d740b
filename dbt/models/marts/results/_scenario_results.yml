models:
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
              - served_with_supermarket <= accepted_orders
              - left_out_with_supermarket <= customers - accepted_orders
              - orders_within_walk <= customers
              - orders_in_reach + orders_beyond_vans <= customers
              - abs(home_paid_min - (home_drive_min + home_wait_min + home_service_min)) < 1e-4
              - abs(hub_paid_min - (hub_drive_min + hub_wait_min + hub_service_min)) < 1e-4
              - (home_min_per_order is null) = (accepted_orders = 0)
              - hubs <= coalesce(max_hubs, hubs)
      - accepted_values:
          name: scenario_results_verdict
          arguments:
            column_name: verdict
            values: [worthwhile, few_in_reach, no_saving, no_plan]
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
      - {name: hub_routes_gap, data_type: double, description: '{{ doc("hub_routes_gap") }}'}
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
      - {name: replications, data_type: integer, description: '{{ doc("scenario_replications") }}'}
      - {name: order_share, data_type: double, description: '{{ doc("scenario_order_share") }}'}
      - {name: walk_m, data_type: double, description: '{{ doc("scenario_walk_m") }}'}
      - {name: partners, data_type: varchar, description: '{{ doc("scenario_partners") }}'}
      - {name: use_sites, data_type: boolean, description: '{{ doc("scenario_use_sites") }}'}
      - {name: required_stores, data_type: varchar, description: '{{ doc("scenario_required_stores") }}'}
      - {name: excluded_stores, data_type: varchar, description: '{{ doc("scenario_excluded_stores") }}'}
      - {name: max_hubs, data_type: integer, description: '{{ doc("scenario_max_hubs") }}'}
      - {name: hub_capacity, data_type: integer, description: '{{ doc("scenario_hub_capacity") }}'}
      - {name: hub_capacities, data_type: varchar, description: '{{ doc("scenario_hub_capacities") }}'}
      - {name: hub_choice, data_type: varchar, description: '{{ doc("scenario_hub_choice") }}'}
      - {name: frontier, data_type: boolean, description: '{{ doc("scenario_frontier") }}'}
      - {name: vehicles_per_depot, data_type: integer, description: '{{ doc("scenario_vehicles_per_depot") }}'}
      - {name: vehicle_capacity, data_type: integer, description: '{{ doc("scenario_vehicle_capacity") }}'}
      - {name: horizon_min, data_type: double, description: '{{ doc("scenario_horizon_min") }}'}
      - {name: home_windows, data_type: integer, description: '{{ doc("scenario_home_windows") }}'}
      - {name: hub_windows, data_type: integer, description: '{{ doc("scenario_hub_windows") }}'}
      - {name: door_min, data_type: double, description: '{{ doc("scenario_door_min") }}'}
      - {name: hub_visit_min, data_type: double, description: '{{ doc("scenario_hub_visit_min") }}'}
      - {name: hub_order_min, data_type: double, description: '{{ doc("scenario_hub_order_min") }}'}
      - {name: objective, data_type: varchar, description: '{{ doc("scenario_objective") }}'}
      - {name: mixed_plan, data_type: boolean, description: '{{ doc("scenario_mixed_plan") }}'}
      - {name: engine, data_type: varchar, description: '{{ doc("scenario_engine") }}'}
      - {name: effort, data_type: double, description: '{{ doc("scenario_effort") }}'}
      - {name: time_limit_s, data_type: double, description: '{{ doc("scenario_time_limit_s") }}'}
      - {name: driver_usd_per_hour, data_type: double, description: '{{ doc("scenario_driver_usd_per_hour") }}'}
      - {name: vehicle_usd_per_mile, data_type: double, description: '{{ doc("scenario_vehicle_usd_per_mile") }}'}
      - {name: hub_fee_usd_per_order, data_type: double, description: '{{ doc("scenario_hub_fee_usd_per_order") }}'}
      - {name: hub_usd_per_day, data_type: double, description: '{{ doc("scenario_hub_usd_per_day") }}'}
      - {name: target_fee_usd, data_type: double, description: '{{ doc("scenario_target_fee_usd") }}'}
      - {name: min_reach_share, data_type: double, description: '{{ doc("scenario_min_reach_share") }}'}
      - {name: instance, data_type: integer, description: '{{ doc("instance") }}'}
      - {name: depot_level, data_type: varchar, description: '{{ doc("depot_level") }}'}
      - {name: chain_level, data_type: varchar, description: '{{ doc("chain_level") }}'}
      - {name: max_chains, data_type: integer, description: '{{ doc("scenario_max_chains") }}'}
      - name: max_depots
        data_type: integer
        description: >-
          Setting: the most depots to use. In a study instance with few depots, the number that
          came to.
      - {name: served_with_supermarket, data_type: integer, description: '{{ doc("served_with_supermarket") }}'}
      - {name: left_out_with_supermarket, data_type: integer, description: '{{ doc("left_out_with_supermarket") }}'}
      - name: orders_within_walk
        data_type: integer
        description: Orders with a partner store within `walk_m`, whether or not a van can serve them.
      - {name: door_min_at_turn, data_type: double, description: '{{ doc("door_min_at_turn") }}'}
      - {name: hub_order_min_at_turn, data_type: double, description: '{{ doc("hub_order_min_at_turn") }}'}
      - name: is_verdict_uncertain
        data_type: boolean
        description: Whether the verdict turns within the plausible range of either service time.
      # generated: further columns
      - {name: traffic, data_type: double, description: '{{ doc("scenario_traffic") }}'}
      # end generated
