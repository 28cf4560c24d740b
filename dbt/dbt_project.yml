name: foodhub
profile: foodhub
require-dbt-version: ">=1.11.0"

flags:
  send_anonymous_usage_stats: false

models:
  foodhub:
    staging:
      +schema: staging
      +materialized: ephemeral
    intermediate:
      +schema: intermediate
      +materialized: table
    marts:
      +contract: {enforced: true}
      +materialized: table
      maps:
        +schema: maps
    # A run builds these only for the report, on a copy of the published warehouse.
    # So they may read marts, the seeds tagged `report` and each other, and nothing else.
    report:
      +schema: report
      +materialized: table
      +tags: [report]

seeds:
  foodhub:
    +schema: seeds
