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
