"""Run foodhub_opt's pure functions on an executor, each at most once for the same inputs."""
