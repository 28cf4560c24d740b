models:
  - name: int_required_stores
    description: One row per store that a program or a scenario requires. Its name is null if no run has known it.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: is_candidate, description: '{{ doc("is_candidate") }}'}

  - name: int_open_stores
    description: One row per county and open store, as a hub or as a grocer.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: kind, description: "`hub`, or `van` for a grocer: the kind of a plan's row that may name it."}

  - name: int_baseline_plans
    description: The rows of the plan that each program is compared with.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: program, description: '{{ doc("program") }}'}
      - {name: kind, description: '{{ doc("plan_row_kind") }}'}
      - {name: van, description: '{{ doc("weekly_van") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: way, description: '{{ doc("plan_row_way") }}'}
      - {name: store_id, description: '{{ doc("plan_row_store") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: brand, description: '{{ doc("weekly_brand") }}'}
      - {name: day, description: '{{ doc("weekly_day") }}'}
      - {name: is_planned, description: '{{ doc("is_planned") }}'}
