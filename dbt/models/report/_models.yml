models:
  - name: report_plan_ids
    description: >-
      One row per plan: a county under a scenario that the selectors offer. A county that failed,
      with no earlier results, has one plan with no scenario.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}
