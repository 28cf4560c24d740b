models:
  - name: report_plan_ids
    description: >-
      One row per plan: a county under a scenario that the selectors offer. A county that failed,
      with no earlier results, has one plan with no scenario.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_programs
    description: One row per county and program, with its results and how sure they are.
    columns:
      - {name: view_name, description: '{{ doc("view_name") }}'}
      - {name: assumptions_moved, description: Its rows in `program_sensitivity`.}
      - {name: least_hub_usd, description: The least that hubs cost a year when one assumption moves.}
      - {name: most_hub_usd, description: The most that hubs cost a year when one assumption moves.}
      - {name: turns, description: The assumptions that turn the verdict within their ranges.}

  - name: report_views
    description: One row per view, which is a plan or a program that the maps can show.
    columns:
      - {name: view_name, description: '{{ doc("view_name") }}'}

  - name: report_outcomes
    description: One row per view and customer. It is not exported, since it holds their homes.
    columns:
      - {name: view_name, description: '{{ doc("view_name") }}'}
      - {name: is_served, description: Whether the customer collects from a hub.}
      - name: is_eligible
        description: Whether the view would serve the customer if it could. A plan would serve all.
      - {name: remedy, description: What would help a customer who is not served.}
      - {name: is_in_need, description: Whether the customer has no supermarket within the walk.}
