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

seeds:
  foodhub:
    +schema: seeds
