models:
  - name: program_changes
    description: One row per difference between a program's plan and that of the last published run.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
      - {name: change, data_type: varchar, description: "`hub_closed`, `hub_added`, `hub_dropped`, `replacement`, `grocer_closed`, `grocer_changed`, `customers_moved`, `customers_served` or `usd_per_year`."}
      - {name: store_id, data_type: varchar, description: "The hub, the suggested store, the closed grocer or the new one."}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: figure_before, data_type: double, description: "A hub's customers, a grocer's vans, the customers served or the dollars a year, in that run."}
      - {name: figure_after, data_type: double, description: "The same now; or the customers who moved, or whom a replacement could take."}
      - {name: compared_with, data_type: date, description: "That run's date, in UTC. Null if it is gone, and the adopted plan stands for it."}
      - {name: replaces_store_id, data_type: varchar, description: "The lost hub that a `replacement` is suggested for."}

  - name: plan_rows
    description: One row per van, hub's day and household of each plan, as `foodhub adopt` keeps them.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("plan_row_kind") }}'}
      - {name: van, data_type: integer, description: '{{ doc("weekly_van") }}'}
      - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
      - {name: way, data_type: varchar, description: '{{ doc("plan_row_way") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("plan_row_store") }}'}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: brand, data_type: varchar, description: '{{ doc("weekly_brand") }}'}
      - {name: day, data_type: integer, description: '{{ doc("weekly_day") }}'}
      - {name: is_planned, data_type: boolean, description: '{{ doc("is_planned") }}'}

  - name: program_inputs
    description: One row per county and program, with what the next run compares with.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
      - {name: status, data_type: varchar, description: '{{ doc("weekly_status") }}'}
      - {name: customers_served, data_type: integer, description: '{{ doc("weekly_customers_served") }}'}
      - {name: usd_per_year, data_type: double, description: '{{ doc("plan_usd_per_year") }}'}
      - {name: planned_on, data_type: date, description: '{{ doc("planned_on") }}'}
      - {name: adopted_checksum, data_type: varchar, description: '{{ doc("adopted_checksum") }}'}
      - {name: dispatch_json, data_type: varchar, description: '{{ doc("dispatch_json") }}'}

  - name: required_stores
    description: One row per required store, so that its name outlasts its closing.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: is_candidate, data_type: boolean, description: '{{ doc("is_candidate") }}'}

  - name: program_roads
    description: One row per piece of road of each county that has a plan to dispatch.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: from_lon, data_type: double, description: As in `raw.road_pieces`.}
      - {name: from_lat, data_type: double, description: As in `raw.road_pieces`.}
      - {name: to_lon, data_type: double, description: As in `raw.road_pieces`.}
      - {name: to_lat, data_type: double, description: As in `raw.road_pieces`.}
      - {name: walk, data_type: boolean, description: As in `raw.road_pieces`.}
      - {name: forward_kmh, data_type: double, description: As in `raw.road_pieces`.}
      - {name: backward_kmh, data_type: double, description: As in `raw.road_pieces`.}
      - {name: cruise_kmh, data_type: double, description: As in `raw.road_pieces`.}
      - {name: role, data_type: varchar, description: As in `raw.road_pieces`.}
      - {name: can_stop, data_type: boolean, description: As in `raw.road_pieces`.}
