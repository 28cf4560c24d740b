# What is adopted, and what was last published. Python creates the tables from these columns.
sources:
  - name: inputs
    schema: raw
    tables:
      - name: adopted_files
        description: One row per file under the workspace's adopted/. Its county and program are null if the settings lack them.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: file_name, data_type: varchar, description: "The file's name."}
          - {name: checksum, data_type: varchar, description: '{{ doc("adopted_checksum") }}'}

      - name: adopted_plans
        description: One row per van, hub's day and household of each adopted plan.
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

      - name: earlier_plans
        description: The rows of `plan_rows` in the warehouse that this run will replace.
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

      - name: earlier_programs
        description: One row per county and program in the warehouse that this run will replace.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: status, data_type: varchar, description: '{{ doc("weekly_status") }}'}
          - {name: customers_served, data_type: integer, description: '{{ doc("weekly_customers_served") }}'}
          - {name: usd_per_year, data_type: double, description: '{{ doc("plan_usd_per_year") }}'}
          - {name: planned_on, data_type: date, description: '{{ doc("planned_on") }}'}

      - name: earlier_stores
        description: One row per candidate or required store in the warehouse that this run will replace.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
          - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}

      - name: run_date
        description: One row, with today's date.
        columns:
          - {name: planned_on, data_type: date, description: '{{ doc("planned_on") }}'}

  - name: plans
    schema: raw
    tables:
      - name: kept_rows
        description: One row per van, hub's day and household that adopting each plan would keep.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: kind, data_type: varchar, description: '{{ doc("plan_row_kind") }}'}
          - {name: van, data_type: integer, description: '{{ doc("weekly_van") }}'}
          - {name: customer_id, data_type: varchar, description: '{{ doc("customer_id") }}'}
          - {name: way, data_type: varchar, description: '{{ doc("plan_row_way") }}'}
          - {name: store_id, data_type: varchar, description: '{{ doc("plan_row_store") }}'}
          - {name: brand, data_type: varchar, description: '{{ doc("weekly_brand") }}'}
          - {name: day, data_type: integer, description: '{{ doc("weekly_day") }}'}

      - name: dispatch_inputs
        description: One row per plan that can be dispatched.
        columns:
          - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
          - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
          - {name: dispatch_json, data_type: varchar, description: '{{ doc("dispatch_json") }}'}

models:
  - {name: stg_adopted_files, description: The rows of `raw.adopted_files`.}
  - {name: stg_adopted_plans, description: The rows of `raw.adopted_plans`.}
  - {name: stg_earlier_plans, description: The rows of `raw.earlier_plans`.}
  - {name: stg_earlier_programs, description: The rows of `raw.earlier_programs`.}
  - {name: stg_earlier_stores, description: The rows of `raw.earlier_stores`.}
  - {name: stg_run_date, description: The rows of `raw.run_date`.}
  - {name: stg_road_pieces, description: The rows of `raw.road_pieces`.}
  - {name: stg_kept_rows, description: The rows of `raw.kept_rows` where the county did not fail.}
  - {name: stg_dispatch_inputs, description: The rows of `raw.dispatch_inputs` where the county did not fail.}
