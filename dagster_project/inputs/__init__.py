"""Each county's source files: fetched once a run, read, and checked against its settings."""
