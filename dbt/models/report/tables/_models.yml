# report_table_NAME is exported as NAME.parquet, which the pages query as warehouse.NAME.
# Anyone who can open the site can download it. A page loads a table whole, so rows for each
# customer or stop belong in ../files. A column taken from a mart is described there.
models:
  - name: report_table_plans
    description: One row per plan, with its county, results and settings.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}
      - {name: view_name, description: '{{ doc("view_name") }}'}
      - {name: county_status, description: "The county's `status`."}
      - {name: failure, description: "Why the county failed, with paths and addresses cut short."}
      - {name: warnings, description: "The county's warnings from `notices`, one to a line."}
      - {name: headline_warnings, description: How many of the first `warnings` put the figures in doubt.}
      - {name: caveats, description: "Each `caveat` of the county's notices, once."}
      - {name: caveats_in_full, description: The messages behind them that are not among the `warnings`.}
      - {name: written_on, description: The day on which the report was made.}
      - {name: saved_usd, description: Home minus hub dollars for the day.}
      - {name: lacks_vans, description: Whether some order is left out for want of a van.}
      - {name: verdict_label, description: "The verdict in words, or why there is none."}
      - {name: has_sites, description: Whether the county has extra sites besides its stores.}
      - {name: uses_osm, description: Whether the pages must credit OpenStreetMap.}

  - name: report_table_next_partners
    description: The rows of `next_partners` for each plan.
    columns:
      - {name: reach_share, description: The share of customers in reach once this row has signed.}
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_hub_choices
    description: The rows of `hub_choices` for each plan.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_hub_frontier
    description: The rows of `hub_frontier` for each plan.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_hub_targets
    description: The rows of `hub_targets` for each plan.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_assumptions
    description: The rows of `assumptions` for each plan.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_hubs
    description: The rows of `hubs` for each plan.
    columns:
      - {name: chain, description: "Its chain, or else whether it is a store or one of the user's sites."}
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_mixed_plans
    description: The rows of `mixed_plans` for each plan.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_replication_results
    description: The rows of `replication_results` for each plan.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_modes
    description: One row per plan and mode, with the totals of its routes.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}
      - {name: routes, description: The number of routes.}

  - name: report_table_walks
    description: One row per plan and tenth of the longest walk allowed, with its accepted orders.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}
      - {name: tenth, description: 0 to 9. A walk of exactly the limit is in the last tenth.}

  - name: report_table_left_out
    description: One row per plan, tract and reason why customers have no hub.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}
      - {name: reason, description: The order's status in words.}
      - {name: remedy, description: '{{ doc("remedy") }}'}

  - name: report_table_tract_results
    description: One row per plan and desert tract.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}
      - {name: verdict_label, description: '{{ doc("verdict_label") }}'}
      - {name: tract, description: "The tract's short name, such as 73.04."}

  - name: report_table_changes
    description: >-
      The rows of `changes` for each plan. A store's opening or closing has no `plan_id`, since it
      belongs to every plan of its county.
    columns:
      - {name: plan_id, description: '{{ doc("plan_id") }}'}

  - name: report_table_source_versions
    description: >-
      One row per county and source file, with no path or address that could be private.
    columns:
      - {name: source, description: '{{ doc("source_label") }}'}
      - {name: source_order, description: '{{ doc("source_order") }}'}
      - {name: file, description: '{{ doc("shown_file") }}'}
      - {name: first_seen, description: The day when this version was first fetched.}
      - {name: checksum, description: The first 12 digits of the file's SHA-256.}
      - {name: credit, description: Who published the data.}

  - name: report_table_rejected_rows
    description: >-
      Up to five examples for each county, file and reason why rows were left out. A row left out
      of a whole file counts for every county that reads the file.
    columns:
      - {name: group_id, description: The same for all examples of one file and reason.}
      - {name: source, description: '{{ doc("source_label") }}'}
      - {name: file, description: '{{ doc("shown_file") }}'}
      - {name: rows_left_out, description: How many rows the examples stand for.}

  - name: report_table_study_counties
    description: The rows of `study_counties`.

  - name: report_table_study_instances
    description: The rows of `study_instances`.

  - name: report_table_study_savings
    description: The rows of `study_savings`, with shares under 0.05% either way as zero.

  - name: report_table_study_windows
    description: >-
      The rows of `study_windows`, with shares under 0.05% either way as zero, and the 95%
      interval of `saved_share_of_home`.

  - name: report_table_study_effects
    description: The rows of `study_effects`, with each factor in words.
    columns:
      - {name: factor_label, description: '{{ doc("factor_label") }}'}

  - name: report_table_study_results
    description: The columns of `study_results` that the charts use.
