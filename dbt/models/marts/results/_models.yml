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
      - accepted_values:
          name: assignments_status
          arguments:
            column_name: status
            values: [
              accepted, no_store_in_reach, hub_limit, hubs_full, no_depot, too_far_from_road,
              cut_off, larger_than_vehicle, beyond_horizon, no_vehicle
            ]
      - foreign_key:
          name: assignments_customer
          arguments:
            columns: [county_fips, customer_id]
            to: ref('customers')
      - foreign_key:
          name: assignments_hub
          arguments:
            columns: [county_fips, scenario, store_id]
            to: ref('hubs')
      - foreign_key:
          name: assignments_hub_route
          arguments:
            columns: [county_fips, scenario, hub_route_id]
            to: ref('routes')
            to_columns: [county_fips, scenario, route_id]
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
      - {name: status, data_type: varchar, description: '{{ doc("order_status") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("assigned_hub") }}'}
      - {name: walk_m, data_type: double, description: '{{ doc("walk_m") }}'}
      - {name: hub_route_id, data_type: varchar, description: '{{ doc("hub_route_id") }}'}
      - {name: is_in_reach, data_type: boolean, description: '{{ doc("is_in_reach") }}'}

  - name: assumptions
    description: >-
      One row per scenario or program and assumption that it rests on, with the value that it used.
      Either `scenario` or `program` is null.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: assumption, data_type: varchar, description: '{{ doc("assumed_assumption") }}'}
      - {name: label, data_type: varchar, description: '{{ doc("assumed_label") }}'}
      - {name: value, data_type: double, description: '{{ doc("assumed_value") }}'}
      - {name: default_value, data_type: double, description: '{{ doc("assumed_default_value") }}'}
      - {name: low, data_type: double, description: '{{ doc("assumed_low") }}'}
      - {name: high, data_type: double, description: '{{ doc("assumed_high") }}'}
      - {name: unit, data_type: varchar, description: '{{ doc("assumed_unit") }}'}
      - {name: mark, data_type: varchar, description: '{{ doc("assumed_mark") }}'}
      - {name: source, data_type: varchar, description: '{{ doc("assumed_source") }}'}
      - {name: assumption_order, data_type: integer, description: '{{ doc("assumed_assumption_order") }}'}
      - {name: program, data_type: varchar, description: '{{ doc("program") }}'}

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
      - {name: district, data_type: varchar, description: '{{ doc("holding_district") }}'}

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
      - foreign_key:
          name: route_stops_route
          arguments:
            columns: [county_fips, scenario, mode, route_id]
            to: ref('routes')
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
      - foreign_key:
          name: routes_depot
          arguments:
            columns: [county_fips, depot_id]
            to: ref('depots')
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
      - {name: customers_in_need, data_type: integer, description: '{{ doc("customers_in_need") }}'}
      - {name: accepted_in_need, data_type: integer, description: '{{ doc("accepted_in_need") }}'}
      - {name: area_population, data_type: integer, description: '{{ doc("area_population") }}'}
      - {name: area_households_no_vehicle, data_type: integer, description: '{{ doc("area_households_no_vehicle") }}'}
      - {name: area_poverty_rate, data_type: double, description: '{{ doc("area_poverty_rate") }}'}
      - {name: area_snap_households, data_type: integer, description: '{{ doc("area_snap_households") }}'}
      - {name: area_seniors, data_type: integer, description: '{{ doc("area_seniors") }}'}
      - {name: area_children, data_type: integer, description: '{{ doc("area_children") }}'}
