# The raw tables of programs. Python creates them from these columns, as it does those of _sources.yml.
sources:
  - name: inputs
    schema: raw
    tables:
      - name: programs
        description: One row per program, with its settings.
        columns:
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: program_order, data_type: integer, description: '{{ doc("program_order") }}'}
          - {name: is_named, data_type: boolean, description: '{{ doc("weekly_is_named") }}'}
          - {name: partner_brands, data_type: "varchar[]", description: '{{ doc("partner_brands") }}'}
          - {name: grocer_brands, data_type: "varchar[]", description: '{{ doc("weekly_grocer_brands") }}'}
          - {name: required_ids, data_type: "varchar[]", description: '{{ doc("program_required_stores") }}'}
          - {name: excluded_ids, data_type: "varchar[]", description: '{{ doc("program_excluded_stores") }}'}
          # generated: program columns
          - {name: walk_m, data_type: double, description: '{{ doc("program_walk_m") }}'}
          - {name: vans, data_type: integer, description: '{{ doc("program_vans") }}'}
          - {name: budget_usd_per_year, data_type: double, description: '{{ doc("program_budget_usd_per_year") }}'}
          - {name: serve, data_type: varchar, description: '{{ doc("program_serve") }}'}
          - {name: min_walk_saved_m, data_type: double, description: '{{ doc("program_min_walk_saved_m") }}'}
          - {name: seed, data_type: integer, description: '{{ doc("program_seed") }}'}
          - {name: grocers, data_type: varchar, description: '{{ doc("program_grocers") }}'}
          - {name: max_hubs, data_type: integer, description: '{{ doc("program_max_hubs") }}'}
          - {name: min_hub_orders, data_type: double, description: '{{ doc("program_min_hub_orders") }}'}
          - {name: hub_capacity, data_type: integer, description: '{{ doc("program_hub_capacity") }}'}
          - {name: partners, data_type: varchar, description: '{{ doc("program_partners") }}'}
          - {name: use_sites, data_type: boolean, description: '{{ doc("program_use_sites") }}'}
          - {name: required_stores, data_type: varchar, description: '{{ doc("program_required_stores") }}'}
          - {name: excluded_stores, data_type: varchar, description: '{{ doc("program_excluded_stores") }}'}
          - {name: vehicle_capacity, data_type: integer, description: '{{ doc("program_vehicle_capacity") }}'}
          - {name: days, data_type: integer, description: '{{ doc("program_days") }}'}
          - {name: shift_min, data_type: double, description: '{{ doc("program_shift_min") }}'}
          - {name: min_shift_min, data_type: double, description: '{{ doc("program_min_shift_min") }}'}
          - {name: max_trip_min, data_type: double, description: '{{ doc("program_max_trip_min") }}'}
          - {name: effort, data_type: double, description: '{{ doc("program_effort") }}'}
          - {name: door_min, data_type: double, description: '{{ doc("program_door_min") }}'}
          - {name: hub_visit_min, data_type: double, description: '{{ doc("program_hub_visit_min") }}'}
          - {name: hub_order_min, data_type: double, description: '{{ doc("program_hub_order_min") }}'}
          - {name: traffic, data_type: double, description: '{{ doc("program_traffic") }}'}
          - {name: driver_usd_per_hour, data_type: double, description: '{{ doc("program_driver_usd_per_hour") }}'}
          - {name: hub_fee_usd_per_order, data_type: double, description: '{{ doc("program_hub_fee_usd_per_order") }}'}
          - {name: hub_usd_per_day, data_type: double, description: '{{ doc("program_hub_usd_per_day") }}'}
          - {name: weekly_order_share, data_type: double, description: '{{ doc("program_weekly_order_share") }}'}
          - {name: load_min, data_type: double, description: '{{ doc("program_load_min") }}'}
          - {name: retailer_fee_usd, data_type: double, description: '{{ doc("program_retailer_fee_usd") }}'}
          - {name: van_usd_per_year, data_type: double, description: '{{ doc("program_van_usd_per_year") }}'}
          - {name: running_usd_per_mile, data_type: double, description: '{{ doc("program_running_usd_per_mile") }}'}
          - {name: hub_equipment_usd_per_year, data_type: double, description: '{{ doc("program_hub_equipment_usd_per_year") }}'}
          - {name: coordination_usd_per_year, data_type: double, description: '{{ doc("program_coordination_usd_per_year") }}'}
          - {name: target_fee_usd, data_type: double, description: '{{ doc("program_target_fee_usd") }}'}
          # end generated

  - name: plans
    schema: raw
    tables:
      - name: program_failures
        description: One row per county where a program that the settings name could not be planned.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: failure, data_type: varchar, description: '{{ doc("failure") }}'}

      - name: program_results
        description: "One row per county and program: who is served, what it costs, and its alternatives."
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: status, data_type: varchar, description: '{{ doc("weekly_status") }}'}
          - {name: verdict, data_type: varchar, description: '{{ doc("weekly_verdict") }}'}
          - {name: cheapest_mode, data_type: varchar, description: '{{ doc("weekly_cheapest_mode") }}'}
          - {name: brand, data_type: varchar, description: '{{ doc("weekly_brand") }}'}
          - {name: door_brand, data_type: varchar, description: '{{ doc("weekly_door_brand") }}'}
          - {name: households_in_need, data_type: double, description: '{{ doc("weekly_households_in_need") }}'}
          - {name: customers_in_need, data_type: integer, description: '{{ doc("weekly_customers_in_need") }}'}
          - {name: customers_served, data_type: integer, description: '{{ doc("weekly_customers_served") }}'}
          - {name: served_bound, data_type: integer, description: '{{ doc("weekly_served_bound") }}'}
          - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
          - {name: vans_used, data_type: integer, description: '{{ doc("weekly_vans_used") }}'}
          - {name: orders_per_week, data_type: double, description: '{{ doc("weekly_orders_per_week") }}'}
          - {name: mean_walk_m, data_type: double, description: '{{ doc("weekly_mean_walk_m") }}'}
          - {name: most_grocer_orders_per_day, data_type: double, description: '{{ doc("weekly_most_grocer_orders_per_day") }}'}
          - {name: hub_usd_per_year, data_type: double, description: '{{ doc("weekly_hub_usd_per_year") }}'}
          - {name: hub_usd_per_order, data_type: double, description: '{{ doc("weekly_hub_usd_per_order") }}'}
          - {name: door_usd_per_year, data_type: double, description: '{{ doc("weekly_door_usd_per_year") }}'}
          - {name: door_usd_per_order, data_type: double, description: '{{ doc("weekly_door_usd_per_order") }}'}
          - {name: door_vans, data_type: integer, description: '{{ doc("weekly_door_vans") }}'}
          - {name: door_alone_served, data_type: integer, description: '{{ doc("weekly_door_alone_served") }}'}
          - {name: retailer_usd_per_year, data_type: double, description: '{{ doc("weekly_retailer_usd_per_year") }}'}
          - {name: retailer_usd_per_order, data_type: double, description: '{{ doc("weekly_retailer_usd_per_order") }}'}
          - {name: income_usd_per_year, data_type: double, description: '{{ doc("weekly_income_usd_per_year") }}'}

      - name: program_customers
        description: One row per program and customer, with the hub and day or the reason why there is none.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
          - {name: status, data_type: varchar, description: '{{ doc("weekly_customer_status") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("weekly_hub") }}'}
          - {name: day, data_type: integer, description: '{{ doc("weekly_day") }}'}
          - {name: walk_m, data_type: double, description: '{{ doc("weekly_hub_walk_m") }}'}

      - name: program_hubs
        description: One row per program and hub.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: customers, data_type: integer, description: '{{ doc("weekly_customers") }}'}
          - {name: days, data_type: integer, description: '{{ doc("weekly_hub_days") }}'}
          - {name: orders_per_week, data_type: double, description: '{{ doc("weekly_orders_per_week") }}'}

      - name: program_trips
        description: One row per trip of a program's week.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: mode, data_type: varchar, description: '{{ doc("weekly_trip_mode") }}'}
          - {name: day, data_type: integer, description: '{{ doc("weekly_day") }}'}
          - {name: van, data_type: integer, description: '{{ doc("weekly_van") }}'}
          - {name: trip, data_type: integer, description: '{{ doc("weekly_trip") }}'}
          - {name: depot_id, data_type: varchar, description: '{{ doc("weekly_depot_id") }}'}
          - {name: load_start_min, data_type: double, description: '{{ doc("weekly_load_start_min") }}'}
          - {name: depart_min, data_type: double, description: '{{ doc("weekly_depart_min") }}'}
          - {name: return_min, data_type: double, description: '{{ doc("weekly_return_min") }}'}
          - {name: orders, data_type: integer, description: '{{ doc("weekly_orders") }}'}
          - {name: drive_min, data_type: double, description: '{{ doc("weekly_drive_min") }}'}
          - {name: drive_miles, data_type: double, description: '{{ doc("weekly_drive_miles") }}'}

      - name: program_paths
        description: One row per trip of a program's week of hub deliveries, for drawing.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: day, data_type: integer, description: '{{ doc("weekly_day") }}'}
          - {name: van, data_type: integer, description: '{{ doc("weekly_van") }}'}
          - {name: trip, data_type: integer, description: '{{ doc("weekly_trip") }}'}
          - {name: polyline, data_type: varchar, description: '{{ doc("polyline") }}'}

      - name: program_stops
        description: One row per stop of a program's week.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: mode, data_type: varchar, description: '{{ doc("weekly_trip_mode") }}'}
          - {name: day, data_type: integer, description: '{{ doc("weekly_day") }}'}
          - {name: van, data_type: integer, description: '{{ doc("weekly_van") }}'}
          - {name: trip, data_type: integer, description: '{{ doc("weekly_trip") }}'}
          - {name: seq, data_type: integer, description: '{{ doc("weekly_seq") }}'}
          - {name: stop_id, data_type: varchar, description: '{{ doc("weekly_stop_id") }}'}
          - {name: orders, data_type: integer, description: '{{ doc("weekly_orders") }}'}
          - {name: arrive_min, data_type: double, description: '{{ doc("weekly_arrive_min") }}'}
          - {name: leave_min, data_type: double, description: '{{ doc("weekly_leave_min") }}'}
          - {name: window_start_min, data_type: double, description: '{{ doc("weekly_window_start_min") }}'}
          - {name: window_end_min, data_type: double, description: '{{ doc("weekly_window_end_min") }}'}

      - name: program_budget
        description: One row per program, mode and line of its yearly budget.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: mode, data_type: varchar, description: '{{ doc("weekly_mode") }}'}
          - {name: item, data_type: varchar, description: '{{ doc("weekly_item") }}'}
          - {name: quantity, data_type: double, description: '{{ doc("weekly_quantity") }}'}
          - {name: unit, data_type: varchar, description: '{{ doc("weekly_unit") }}'}
          - {name: usd_per_unit, data_type: double, description: '{{ doc("weekly_usd_per_unit") }}'}
          - {name: usd_per_year, data_type: double, description: '{{ doc("weekly_line_usd") }}'}
          - {name: is_income, data_type: boolean, description: '{{ doc("weekly_is_income") }}'}

      - name: program_frontier
        description: One row per program and number of vans, up to two more than it uses.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: vans, data_type: integer, description: '{{ doc("weekly_most_vans") }}'}
          - {name: vans_used, data_type: integer, description: '{{ doc("weekly_vans_used") }}'}
          - {name: customers_served, data_type: integer, description: '{{ doc("weekly_customers_served") }}'}
          - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
          - {name: usd_per_year, data_type: double, description: '{{ doc("weekly_hub_usd_per_year") }}'}

      - name: program_grocers
        description: "One row per program and promising brand: what it would serve and cost with that brand alone."
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: brand, data_type: varchar, description: '{{ doc("weekly_brand") }}'}
          - {name: is_chosen, data_type: boolean, description: '{{ doc("weekly_is_chosen") }}'}
          - {name: customers_served, data_type: integer, description: '{{ doc("weekly_customers_served") }}'}
          - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
          - {name: vans_used, data_type: integer, description: '{{ doc("weekly_vans_used") }}'}
          - {name: depots, data_type: integer, description: '{{ doc("weekly_bases") }}'}
          - {name: most_orders_per_day, data_type: integer, description: '{{ doc("weekly_most_grocer_orders_per_day") }}'}
          - {name: usd_per_year, data_type: double, description: '{{ doc("weekly_hub_usd_per_year") }}'}
          - {name: usd_per_order, data_type: double, description: '{{ doc("weekly_hub_usd_per_order") }}'}

      - name: program_sensitivity
        description: "One row per program and assumption: the costs at each end of its range."
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: assumption, data_type: varchar, description: '{{ doc("assumed_assumption") }}'}
          - {name: value, data_type: double, description: '{{ doc("assumed_value") }}'}
          - {name: low, data_type: double, description: '{{ doc("assumed_low") }}'}
          - {name: high, data_type: double, description: '{{ doc("assumed_high") }}'}
          - {name: hub_usd_at_low, data_type: double, description: '{{ doc("weekly_hub_usd_at_low") }}'}
          - {name: hub_usd_at_high, data_type: double, description: '{{ doc("weekly_hub_usd_at_high") }}'}
          - {name: door_usd_at_low, data_type: double, description: '{{ doc("weekly_door_usd_at_low") }}'}
          - {name: door_usd_at_high, data_type: double, description: '{{ doc("weekly_door_usd_at_high") }}'}
          - {name: retailer_usd_at_low, data_type: double, description: '{{ doc("weekly_retailer_usd_at_low") }}'}
          - {name: retailer_usd_at_high, data_type: double, description: '{{ doc("weekly_retailer_usd_at_high") }}'}
          - {name: turns_at, data_type: double, description: '{{ doc("weekly_turns_at") }}'}
          - {name: turns_to, data_type: varchar, description: '{{ doc("weekly_turns_to") }}'}
          - {name: turns_in_range, data_type: boolean, description: '{{ doc("weekly_turns_in_range") }}'}
