# Each row of report_file_FOLDER is exported as FOLDER/NAME.json, for a page to fetch when needed.
models:
  - name: report_file_plans
    description: >-
      One row, holding every plan, so that the selectors and each page's first figures need not
      wait for the SQL engine.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_counties
    description: One row per state, with its counties' shapes.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_streets
    description: >-
      One row for a county's major streets and one for the rest. Small maps draw only the first.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_tracts
    description: One row per county, with its tracts' shapes.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_places
    description: One row per plan, with its stores, depots and customers.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_routes
    description: One row per plan and mode, with its routes and their stops.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}
