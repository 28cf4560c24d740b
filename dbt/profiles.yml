foodhub:
  target: workspace
  outputs:
    workspace:
      type: duckdb
      # The working file that a run leaves behind. The published warehouse is never written to.
      path: "{{ env_var('FOODHUB_HOME', '../foodhub-data') }}/work/build.duckdb"
      threads: 1
      config_options:
        autoinstall_known_extensions: false
      settings:
        # Most keys begin with county and scenario. DuckDB misjudges such keys, and would join on
        # those two alone, which in a study gives billions of rows. So joins run as written.
        disabled_optimizers: join_order
