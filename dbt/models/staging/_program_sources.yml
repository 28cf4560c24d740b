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
          - {name: single_grocers, data_type: "varchar[]", description: The names and ids in `grocers` that are no known brand.}
          - {name: county_codes, data_type: "varchar[]", description: '{{ doc("program_counties") }}'}
          - {name: kinds, data_type: "varchar[]", description: '{{ doc("program_excluded_kinds") }}'}
          # generated: program columns
          - {name: walk_m, data_type: double, description: '{{ doc("program_walk_m") }}'}
          - {name: ways, data_type: varchar, description: '{{ doc("program_ways") }}'}
          - {name: vans, data_type: integer, description: '{{ doc("program_vans") }}'}
          - {name: budget_usd_per_year, data_type: double, description: '{{ doc("program_budget_usd_per_year") }}'}
          - {name: seed, data_type: integer, description: '{{ doc("program_seed") }}'}
          - {name: title, data_type: varchar, description: '{{ doc("program_title") }}'}
          - {name: applicant, data_type: varchar, description: '{{ doc("program_applicant") }}'}
          - {name: grocers, data_type: varchar, description: '{{ doc("program_grocers") }}'}
          - {name: counties, data_type: varchar, description: '{{ doc("program_counties") }}'}
          - {name: serve, data_type: varchar, description: '{{ doc("program_serve") }}'}
          - {name: min_walk_saved_m, data_type: double, description: '{{ doc("program_min_walk_saved_m") }}'}
          - {name: serve_districts, data_type: varchar, description: '{{ doc("program_serve_districts") }}'}
          - {name: min_district_share, data_type: varchar, description: '{{ doc("program_min_district_share") }}'}
          - {name: priority, data_type: varchar, description: '{{ doc("program_priority") }}'}
          - {name: max_hubs, data_type: integer, description: '{{ doc("program_max_hubs") }}'}
          - {name: min_hub_orders, data_type: double, description: '{{ doc("program_min_hub_orders") }}'}
          - {name: hub_capacity, data_type: integer, description: '{{ doc("program_hub_capacity") }}'}
          - {name: pickup_min, data_type: double, description: '{{ doc("program_pickup_min") }}'}
          - {name: partners, data_type: varchar, description: '{{ doc("program_partners") }}'}
          - {name: use_sites, data_type: boolean, description: '{{ doc("program_use_sites") }}'}
          - {name: required_stores, data_type: varchar, description: '{{ doc("program_required_stores") }}'}
          - {name: excluded_stores, data_type: varchar, description: '{{ doc("program_excluded_stores") }}'}
          - {name: excluded_kinds, data_type: varchar, description: '{{ doc("program_excluded_kinds") }}'}
          - {name: store_hours, data_type: varchar, description: '{{ doc("program_store_hours") }}'}
          - {name: vehicle_capacity, data_type: integer, description: '{{ doc("program_vehicle_capacity") }}'}
          - {name: days, data_type: integer, description: '{{ doc("program_days") }}'}
          - {name: shift_min, data_type: double, description: '{{ doc("program_shift_min") }}'}
          - {name: min_shift_min, data_type: double, description: '{{ doc("program_min_shift_min") }}'}
          - {name: max_trip_min, data_type: double, description: '{{ doc("program_max_trip_min") }}'}
          - {name: break_min, data_type: double, description: '{{ doc("program_break_min") }}'}
          - {name: years, data_type: integer, description: '{{ doc("program_years") }}'}
          - {name: first_year_share, data_type: double, description: '{{ doc("program_first_year_share") }}'}
          - {name: indirect_share, data_type: double, description: '{{ doc("program_indirect_share") }}'}
          - {name: fringe_share, data_type: double, description: '{{ doc("program_fringe_share") }}'}
          - {name: costs, data_type: varchar, description: '{{ doc("program_costs") }}'}
          - {name: effort, data_type: double, description: '{{ doc("program_effort") }}'}
          - {name: door_min, data_type: double, description: '{{ doc("program_door_min") }}'}
          - {name: hub_visit_min, data_type: double, description: '{{ doc("program_hub_visit_min") }}'}
          - {name: hub_order_min, data_type: double, description: '{{ doc("program_hub_order_min") }}'}
          - {name: traffic, data_type: double, description: '{{ doc("program_traffic") }}'}
          - {name: driver_usd_per_hour, data_type: double, description: '{{ doc("program_driver_usd_per_hour") }}'}
          - {name: hub_fee_usd_per_order, data_type: double, description: '{{ doc("program_hub_fee_usd_per_order") }}'}
          - {name: hub_usd_per_day, data_type: double, description: '{{ doc("program_hub_usd_per_day") }}'}
          - {name: enroll_share, data_type: double, description: '{{ doc("program_enroll_share") }}'}
          - {name: weekly_order_share, data_type: double, description: '{{ doc("program_weekly_order_share") }}'}
          - {name: load_min, data_type: double, description: '{{ doc("program_load_min") }}'}
          - {name: picking_usd_per_order, data_type: double, description: '{{ doc("program_picking_usd_per_order") }}'}
          - {name: grocer_orders_per_day, data_type: integer, description: '{{ doc("program_grocer_orders_per_day") }}'}
          - {name: retailer_fee_usd, data_type: double, description: '{{ doc("program_retailer_fee_usd") }}'}
          - {name: membership_usd_per_year, data_type: double, description: '{{ doc("program_membership_usd_per_year") }}'}
          - {name: retailer_extra_usd_per_order, data_type: double, description: '{{ doc("program_retailer_extra_usd_per_order") }}'}
          - {name: retailer_area, data_type: varchar, description: '{{ doc("program_retailer_area") }}'}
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

      - name: program_settings
        description: One row per county and program, with its settings as they apply there.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          # generated: program columns
          - {name: walk_m, data_type: double, description: '{{ doc("program_walk_m") }}'}
          - {name: ways, data_type: varchar, description: '{{ doc("program_ways") }}'}
          - {name: vans, data_type: integer, description: '{{ doc("program_vans") }}'}
          - {name: budget_usd_per_year, data_type: double, description: '{{ doc("program_budget_usd_per_year") }}'}
          - {name: seed, data_type: integer, description: '{{ doc("program_seed") }}'}
          - {name: title, data_type: varchar, description: '{{ doc("program_title") }}'}
          - {name: applicant, data_type: varchar, description: '{{ doc("program_applicant") }}'}
          - {name: grocers, data_type: varchar, description: '{{ doc("program_grocers") }}'}
          - {name: counties, data_type: varchar, description: '{{ doc("program_counties") }}'}
          - {name: serve, data_type: varchar, description: '{{ doc("program_serve") }}'}
          - {name: min_walk_saved_m, data_type: double, description: '{{ doc("program_min_walk_saved_m") }}'}
          - {name: serve_districts, data_type: varchar, description: '{{ doc("program_serve_districts") }}'}
          - {name: min_district_share, data_type: varchar, description: '{{ doc("program_min_district_share") }}'}
          - {name: priority, data_type: varchar, description: '{{ doc("program_priority") }}'}
          - {name: max_hubs, data_type: integer, description: '{{ doc("program_max_hubs") }}'}
          - {name: min_hub_orders, data_type: double, description: '{{ doc("program_min_hub_orders") }}'}
          - {name: hub_capacity, data_type: integer, description: '{{ doc("program_hub_capacity") }}'}
          - {name: pickup_min, data_type: double, description: '{{ doc("program_pickup_min") }}'}
          - {name: partners, data_type: varchar, description: '{{ doc("program_partners") }}'}
          - {name: use_sites, data_type: boolean, description: '{{ doc("program_use_sites") }}'}
          - {name: required_stores, data_type: varchar, description: '{{ doc("program_required_stores") }}'}
          - {name: excluded_stores, data_type: varchar, description: '{{ doc("program_excluded_stores") }}'}
          - {name: excluded_kinds, data_type: varchar, description: '{{ doc("program_excluded_kinds") }}'}
          - {name: store_hours, data_type: varchar, description: '{{ doc("program_store_hours") }}'}
          - {name: vehicle_capacity, data_type: integer, description: '{{ doc("program_vehicle_capacity") }}'}
          - {name: days, data_type: integer, description: '{{ doc("program_days") }}'}
          - {name: shift_min, data_type: double, description: '{{ doc("program_shift_min") }}'}
          - {name: min_shift_min, data_type: double, description: '{{ doc("program_min_shift_min") }}'}
          - {name: max_trip_min, data_type: double, description: '{{ doc("program_max_trip_min") }}'}
          - {name: break_min, data_type: double, description: '{{ doc("program_break_min") }}'}
          - {name: years, data_type: integer, description: '{{ doc("program_years") }}'}
          - {name: first_year_share, data_type: double, description: '{{ doc("program_first_year_share") }}'}
          - {name: indirect_share, data_type: double, description: '{{ doc("program_indirect_share") }}'}
          - {name: fringe_share, data_type: double, description: '{{ doc("program_fringe_share") }}'}
          - {name: costs, data_type: varchar, description: '{{ doc("program_costs") }}'}
          - {name: effort, data_type: double, description: '{{ doc("program_effort") }}'}
          - {name: door_min, data_type: double, description: '{{ doc("program_door_min") }}'}
          - {name: hub_visit_min, data_type: double, description: '{{ doc("program_hub_visit_min") }}'}
          - {name: hub_order_min, data_type: double, description: '{{ doc("program_hub_order_min") }}'}
          - {name: traffic, data_type: double, description: '{{ doc("program_traffic") }}'}
          - {name: driver_usd_per_hour, data_type: double, description: '{{ doc("program_driver_usd_per_hour") }}'}
          - {name: hub_fee_usd_per_order, data_type: double, description: '{{ doc("program_hub_fee_usd_per_order") }}'}
          - {name: hub_usd_per_day, data_type: double, description: '{{ doc("program_hub_usd_per_day") }}'}
          - {name: enroll_share, data_type: double, description: '{{ doc("program_enroll_share") }}'}
          - {name: weekly_order_share, data_type: double, description: '{{ doc("program_weekly_order_share") }}'}
          - {name: load_min, data_type: double, description: '{{ doc("program_load_min") }}'}
          - {name: picking_usd_per_order, data_type: double, description: '{{ doc("program_picking_usd_per_order") }}'}
          - {name: grocer_orders_per_day, data_type: integer, description: '{{ doc("program_grocer_orders_per_day") }}'}
          - {name: retailer_fee_usd, data_type: double, description: '{{ doc("program_retailer_fee_usd") }}'}
          - {name: membership_usd_per_year, data_type: double, description: '{{ doc("program_membership_usd_per_year") }}'}
          - {name: retailer_extra_usd_per_order, data_type: double, description: '{{ doc("program_retailer_extra_usd_per_order") }}'}
          - {name: retailer_area, data_type: varchar, description: '{{ doc("program_retailer_area") }}'}
          - {name: van_usd_per_year, data_type: double, description: '{{ doc("program_van_usd_per_year") }}'}
          - {name: running_usd_per_mile, data_type: double, description: '{{ doc("program_running_usd_per_mile") }}'}
          - {name: hub_equipment_usd_per_year, data_type: double, description: '{{ doc("program_hub_equipment_usd_per_year") }}'}
          - {name: coordination_usd_per_year, data_type: double, description: '{{ doc("program_coordination_usd_per_year") }}'}
          - {name: target_fee_usd, data_type: double, description: '{{ doc("program_target_fee_usd") }}'}
          # end generated

      # generated: raw program tables
      - name: program_results
        description: The rows of `program_results`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: status, data_type: varchar, description: "`ok` or `floor_not_met`, or why there is no plan. See docs/programs.md."}
          - {name: verdict, data_type: varchar, description: "The plan beside its alternatives, or why there is none, in sentences."}
          - {name: cheapest_mode, data_type: varchar, description: "`hub` or `plan`, `door` or `retailer`, for the plan's customers."}
          - {name: brand, data_type: varchar, description: "The grocer's brand, or `depots` for depots that have none."}
          - {name: door_brand, data_type: varchar, description: "The brand that supplies the door alternative."}
          - {name: households_in_need, data_type: double, description: "`customers_in_need` over `customer_share`. Null for a roster."}
          - {name: customers_in_need, data_type: integer, description: "Customers in need, by `serve` and `serve_districts`."}
          - {name: customers_served, data_type: integer, description: "Customers who have a way to get their orders."}
          - {name: served_bound, data_type: integer, description: "A proven limit on the customers that these ways could serve."}
          - {name: hubs, data_type: integer, description: "The number of hubs."}
          - {name: vans_used, data_type: integer, description: "The vans that go out."}
          - {name: orders_per_week, data_type: double, description: "Expected orders in a week, unrounded."}
          - {name: mean_walk_m, data_type: double, description: "The mean one-way walk of the hubs' customers, in meters."}
          - {name: most_grocer_orders_per_day, data_type: double, description: "The most that one grocer picks on a standing day."}
          - {name: hub_usd_per_year, data_type: double, description: "`usd_per_year`, for a plan whose only way is hubs."}
          - {name: hub_usd_per_order, data_type: double, description: "That cost for each expected order."}
          - {name: door_usd_per_year, data_type: double, description: "The same customers at the door. Null if no van reaches any."}
          - {name: door_usd_per_order, data_type: double, description: "That cost for each expected order."}
          - {name: door_vans, data_type: integer, description: "The vans that the door alternative takes."}
          - {name: door_alone_served, data_type: integer, description: "The customers of the `door` row in `program_options`."}
          - {name: retailer_usd_per_year, data_type: double, description: "The same customers by retailer, wherever they live."}
          - {name: retailer_usd_per_order, data_type: double, description: "That cost for each expected order."}
          - {name: income_usd_per_year, data_type: double, description: "What the customers pay in a year, in any mode."}
          - {name: usd_per_year, data_type: double, description: "The plan's cost in a full year, before income."}
          - {name: usd_per_order, data_type: double, description: "That cost for each expected order."}
          - {name: order_chance, data_type: double, description: "The chance that a customer orders in a week."}
          - {name: households_served, data_type: double, description: "The households that the service is open to."}
          - {name: households_enrolled, data_type: double, description: "Those of them who are expected to enroll."}
          - {name: break_even_orders_per_week, data_type: double, description: "The least volume in `program_demand` above which the plan stays cheapest. Null if none."}
          - {name: retailer_share, data_type: double, description: "The share of the plan's customers to whom a retailer delivers."}
          - {name: best_option, data_type: varchar, description: "The `option` in `program_options` to advise. Null if none serves."}
          - {name: headline, data_type: varchar, description: "What to do, in a sentence or two."}
          - {name: how_sure, data_type: varchar, description: "What demand, and the other assumptions, could change, in sentences."}
          - {name: is_adopted, data_type: boolean, description: "Whether it is planned around an adopted plan."}
      - name: program_customers
        description: The rows of `program_customers`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: customer_id, data_type: varchar, description: "The customer's id in `customers`."}
          - {name: status, data_type: varchar, description: "`served`, or why not. See docs/programs.md."}
          - {name: store_id, data_type: varchar, description: "The customer's hub. Null for any other way."}
          - {name: day, data_type: integer, description: "The day of the customer's delivery, from 1 for Monday."}
          - {name: walk_m, data_type: double, description: "Meters of walking to the hub, one way."}
          - {name: way, data_type: varchar, description: "`hub`, `door` or `retailer`."}
          - {name: district, data_type: varchar, description: "The district of the customer's home."}
      - name: program_hubs
        description: The rows of `program_hubs`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: store_id, data_type: varchar, description: "The store's id in `candidate_stores`."}
          - {name: customers, data_type: integer, description: "The number of customers."}
          - {name: days, data_type: integer, description: "Deliveries in a week, each on a day of its own."}
          - {name: orders_per_week, data_type: double, description: "Expected orders in a week, unrounded."}
      - name: program_trips
        description: The rows of `program_trips`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: mode, data_type: varchar, description: "`hub` or `plan` for the plan, or an alternative's name."}
          - {name: day, data_type: integer, description: "The delivery day, from 1 for Monday."}
          - {name: van, data_type: integer, description: "The van's number, from 1."}
          - {name: trip, data_type: integer, description: "The trip's place in the van's shift, from 1."}
          - {name: depot_id, data_type: varchar, description: "The van's base: a `store_id` in `supermarkets`, or in `depots`."}
          - {name: load_start_min, data_type: double, description: "When loading starts, in minutes from `day_start`."}
          - {name: depart_min, data_type: double, description: "When the van leaves the grocer, in minutes from `day_start`."}
          - {name: return_min, data_type: double, description: "When the van is back, in minutes from `day_start`."}
          - {name: orders, data_type: integer, description: "Orders carried."}
          - {name: drive_min, data_type: double, description: "Minutes of driving."}
          - {name: drive_miles, data_type: double, description: "Miles driven."}
          - {name: break_min, data_type: double, description: "The driver's break, which ends when this trip's loading starts."}
      - name: program_stops
        description: The rows of `program_stops`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: mode, data_type: varchar, description: "`hub` or `plan` for the plan, or an alternative's name."}
          - {name: day, data_type: integer, description: "The delivery day, from 1 for Monday."}
          - {name: van, data_type: integer, description: "The van's number, from 1."}
          - {name: trip, data_type: integer, description: "The trip's place in the van's shift, from 1."}
          - {name: seq, data_type: integer, description: "The stop's place on its trip, from 1."}
          - {name: stop_id, data_type: varchar, description: "The hub's id, or at a door the customer's."}
          - {name: orders, data_type: integer, description: "Orders handed over. A hub gets its expected orders, rounded up."}
          - {name: arrive_min, data_type: double, description: "When the van arrives, in minutes from `day_start`."}
          - {name: leave_min, data_type: double, description: "When the van leaves, in minutes from `day_start`."}
          - {name: window_start_min, data_type: double, description: "The start of a door's window, in minutes from `day_start`. Null at a hub."}
          - {name: window_end_min, data_type: double, description: "The end of a door's window. Null at a hub, or if open."}
          - {name: way, data_type: varchar, description: "`hub` or `door`."}
          - {name: totes, data_type: integer, description: "The totes of those orders."}
      - name: program_budget
        description: The rows of `program_budget`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: mode, data_type: varchar, description: "`hub` or `plan` for the plan, or an alternative's name."}
          - {name: item, data_type: varchar, description: "What is paid for, or `customer_fees`."}
          - {name: quantity, data_type: double, description: "How many units the year takes."}
          - {name: unit, data_type: varchar, description: "What the quantity counts."}
          - {name: usd_per_unit, data_type: double, description: "The price of one unit."}
          - {name: usd_per_year, data_type: double, description: "The quantity times the price."}
          - {name: is_income, data_type: boolean, description: "True for income, and false for a cost."}
          - {name: category, data_type: varchar, description: "Of form SF-424A, or `indirect`, or `program_income`."}
      - name: program_frontier
        description: The rows of `program_frontier`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: vans, data_type: integer, description: "The most vans allowed."}
          - {name: vans_used, data_type: integer, description: "The vans that go out."}
          - {name: customers_served, data_type: integer, description: "Customers who have a way to get their orders."}
          - {name: hubs, data_type: integer, description: "The number of hubs."}
          - {name: usd_per_year, data_type: double, description: "A full year's cost, before income."}
      - name: program_grocers
        description: The rows of `program_grocers`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: brand, data_type: varchar, description: "The grocer's brand, or `depots` for depots that have none."}
          - {name: is_chosen, data_type: boolean, description: "Whether the program uses this brand."}
          - {name: customers_served, data_type: integer, description: "Customers who have a way to get their orders."}
          - {name: hubs, data_type: integer, description: "The number of hubs."}
          - {name: vans_used, data_type: integer, description: "The vans that go out."}
          - {name: depots, data_type: integer, description: "The brand's stores that are bases."}
          - {name: most_orders_per_day, data_type: integer, description: "The most that one grocer picks on a standing day."}
          - {name: usd_per_year, data_type: double, description: "A full year's cost, before income."}
          - {name: usd_per_order, data_type: double, description: "That cost for each expected order."}
      - name: program_sensitivity
        description: The rows of `program_sensitivity`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: assumption, data_type: varchar, description: "The assumption's key in the settings."}
          - {name: value, data_type: double, description: "The value that the plan used."}
          - {name: low, data_type: double, description: "The low end of its plausible range."}
          - {name: high, data_type: double, description: "The high end of its plausible range."}
          - {name: hub_usd_at_low, data_type: double, description: "A year's cost of a plan whose only way is hubs, at the low end."}
          - {name: hub_usd_at_high, data_type: double, description: "A year's cost of a plan whose only way is hubs, at the high end."}
          - {name: door_usd_at_low, data_type: double, description: "A year's cost of the door alternative, at the low end."}
          - {name: door_usd_at_high, data_type: double, description: "A year's cost of the door alternative, at the high end."}
          - {name: retailer_usd_at_low, data_type: double, description: "A year's cost of the retailer alternative, at the low end."}
          - {name: retailer_usd_at_high, data_type: double, description: "A year's cost of the retailer alternative, at the high end."}
          - {name: turns_at, data_type: double, description: "The nearest value at which another mode is cheapest, if any."}
          - {name: turns_to, data_type: varchar, description: "The mode that is then cheapest."}
          - {name: turns_in_range, data_type: boolean, description: "Whether `turns_at` is within the plausible range."}
          - {name: usd_at_low, data_type: double, description: "A year's cost of the plan, at the low end."}
          - {name: usd_at_high, data_type: double, description: "A year's cost of the plan, at the high end."}
      - name: program_paths
        description: The rows of `program_paths`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: day, data_type: integer, description: "The delivery day, from 1 for Monday."}
          - {name: van, data_type: integer, description: "The van's number, from 1."}
          - {name: trip, data_type: integer, description: "The trip's place in the van's shift, from 1."}
          - {name: polyline, data_type: varchar, description: "The trip's line, as an encoded polyline."}
      - name: program_options
        description: The rows of `program_options`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: option, data_type: varchar, description: "`hub`, `door`, `retailer`, or the `mix` of all three."}
          - {name: status, data_type: varchar, description: "`ok` or `floor_not_met`, or why there is no plan. See docs/programs.md."}
          - {name: customers_served, data_type: integer, description: "Customers who have a way to get their orders."}
          - {name: households_served, data_type: double, description: "The households that the service is open to."}
          - {name: orders_per_week, data_type: double, description: "Expected orders in a week, unrounded."}
          - {name: hubs, data_type: integer, description: "The number of hubs."}
          - {name: vans_used, data_type: integer, description: "The vans that go out."}
          - {name: usd_per_year, data_type: double, description: "A full year's cost, before income."}
          - {name: usd_per_order, data_type: double, description: "That cost for each expected order."}
      - name: program_demand
        description: The rows of `program_demand`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: demand_multiple, data_type: double, description: "Of the expected enrollment, or of a roster's orders."}
          - {name: orders_per_week, data_type: double, description: "Expected orders in a week, unrounded."}
          - {name: usd_per_year, data_type: double, description: "A full year's cost, before income."}
          - {name: usd_per_order, data_type: double, description: "That cost for each expected order."}
          - {name: door_usd_per_order, data_type: double, description: "For the same customers at the door."}
          - {name: retailer_usd_per_order, data_type: double, description: "For the same customers by retailer."}
          - {name: cheapest_mode, data_type: varchar, description: "`hub` or `plan`, `door` or `retailer`, for the plan's customers."}
          - {name: vans_used, data_type: integer, description: "The vans that go out."}
      - name: program_grant
        description: The rows of `program_grant`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: year, data_type: integer, description: "The grant's year, from 1."}
          - {name: category, data_type: varchar, description: "Of form SF-424A, or `indirect`, or `program_income`."}
          - {name: usd, data_type: double, description: "Dollars to be paid, or earned as `program_income`."}
          - {name: match_usd, data_type: double, description: "The value of what is given in kind."}
      - name: program_grant_lines
        description: The rows of `program_grant_lines`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: year, data_type: integer, description: "The grant's year, from 1."}
          - {name: category, data_type: varchar, description: "Of form SF-424A, or `indirect`, or `program_income`."}
          - {name: item, data_type: varchar, description: "What is paid for, or `customer_fees`."}
          - {name: quantity, data_type: double, description: "How many units the year takes."}
          - {name: unit, data_type: varchar, description: "What the quantity counts."}
          - {name: usd_per_unit, data_type: double, description: "The price of one unit."}
          - {name: usd, data_type: double, description: "Dollars to be paid, or earned as `program_income`."}
          - {name: match_usd, data_type: double, description: "The value of what is given in kind."}
          - {name: in_indirect_base, data_type: boolean, description: "Whether indirect costs are charged on it."}
          - {name: narrative, data_type: varchar, description: "How the amount was reached, in a sentence."}
      - name: program_warnings
        description: The rows of `program_warnings`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: kind, data_type: varchar, description: "What it is about. See docs/programs.md."}
          - {name: message, data_type: varchar, description: "The warning, in sentences."}
          - {name: store_id, data_type: varchar, description: "The store that it is about, if there is one."}
      - name: program_replacements
        description: The rows of `program_replacements`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: closed_store_id, data_type: varchar, description: "An adopted hub that is gone."}
          - {name: store_id, data_type: varchar, description: "A store that could take its place."}
          - {name: customers, data_type: integer, description: "The lost hub's customers who could walk to it."}
      - name: program_demand_budget
        description: The rows of `program_demand_budget`, as planning gives them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: demand_multiple, data_type: double, description: "Of the expected enrollment, or of a roster's orders."}
          - {name: mode, data_type: varchar, description: "`hub` or `plan` for the plan, or an alternative's name."}
          - {name: item, data_type: varchar, description: "What is paid for, or `customer_fees`."}
          - {name: quantity, data_type: double, description: "How many units the year takes."}
          - {name: unit, data_type: varchar, description: "What the quantity counts."}
          - {name: usd_per_unit, data_type: double, description: "The price of one unit."}
          - {name: usd_per_year, data_type: double, description: "The quantity times the price."}
          - {name: is_income, data_type: boolean, description: "True for income, and false for a cost."}
          - {name: category, data_type: varchar, description: "Of form SF-424A, or `indirect`, or `program_income`."}
      # end generated
