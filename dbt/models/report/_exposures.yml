exposures:
  - name: evidence_report
    label: The report
    type: dashboard
    description: The static Evidence site in the workspace's `report/` folder.
    owner: {name: foodhub}
    depends_on:
      - ref('report_file_counties')
      - ref('report_file_places')
      - ref('report_file_plans')
      - ref('report_file_routes')
      - ref('report_file_streets')
      - ref('report_file_tracts')
      - ref('report_table_assumptions')
      - ref('report_table_chain_ranking')
      - ref('report_table_changes')
      - ref('report_table_hub_choices')
      - ref('report_table_hub_frontier')
      - ref('report_table_hub_targets')
      - ref('report_table_hubs')
      - ref('report_table_independent_ranking')
      - ref('report_table_left_out')
      - ref('report_table_mixed_plans')
      - ref('report_table_modes')
      - ref('report_table_plans')
      - ref('report_table_rejected_rows')
      - ref('report_table_replication_results')
      - ref('report_table_source_versions')
      - ref('report_table_study_counties')
      - ref('report_table_study_effects')
      - ref('report_table_study_instances')
      - ref('report_table_study_results')
      - ref('report_table_study_savings')
      - ref('report_table_study_windows')
      - ref('report_table_tract_results')
      - ref('report_table_walks')
