models:
  - name: report_plan_ids
    description: >-
      One row per plan: a county under a scenario that the selectors offer. A county that failed,
      with no earlier results, has one plan with no scenario.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_programs
    description: One row per county and program, with its results and its options.
    columns:
      - {name: view_name, description: '{{ doc("view_name") }}'}
      - {name: households_each, description: The households that one customer stands for.}
      - {name: served, description: The households that it is open to.}
      - {name: has_retailer, description: Whether a retailer delivers to enough of them to be an alternative.}
      - {name: allowed_ways, description: Its `ways` as a list.}
      - {name: mode, description: The `mode` of the plan's own rows.}
      - {name: served_by, description: Its customers by way.}
      - {name: ways_used, description: The ways that serve anyone.}
      - {name: options, description: Its rows of `program_options`.}

  - name: report_views
    description: One row per view, which is a plan or a program that the maps can show.
    columns:
      - {name: households_each, description: What one customer counts for. A plan counts customers.}
      - {name: view_name, description: '{{ doc("view_name") }}'}

  - name: report_outcomes
    description: One row per view and customer. It is not exported, since it holds their homes.
    columns:
      - {name: view_name, description: '{{ doc("view_name") }}'}
      - {name: is_served, description: Whether the customer has a way to get their orders.}
      - name: is_eligible
        description: Whether the view would serve the customer if it could. A plan would serve all.
      - {name: remedy, description: What would help a customer who is not served.}
      - {name: is_in_need, description: Whether the customer has no supermarket within the walk.}
