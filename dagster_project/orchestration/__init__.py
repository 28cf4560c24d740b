"""The job, its schedule and sensor, and the Dagster instance that they run on."""
