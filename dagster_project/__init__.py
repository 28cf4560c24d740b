"""Settings, assets, jobs and the command line."""
