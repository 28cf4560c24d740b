"""Settings, assets, jobs and the command line. `dagster_project.api` is the public Python call."""
