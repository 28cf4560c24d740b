# For `dagster dev` in a checkout. `foodhub ui` keeps its own in the workspace.
telemetry:
  enabled: false
nux:
  enabled: false
