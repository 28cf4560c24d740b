# Each row of report_file_FOLDER is exported as FOLDER/NAME.json, for a page to fetch when needed.
models:
  - name: report_file_plans
    description: >-
      One row holds every plan and one every program, so that the selectors and each page's first
      figures need not wait for the SQL engine.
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
      One row for a county's major streets, one for the rest, and one for their names.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_tracts
    description: One row per county, with its tracts' shapes.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_places
    description: One row per view, with its hubs, depots, other stores and tracts' results.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_routes
    description: One row per plan and mode, with its routes and their stops. None to hidden homes.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_homes
    description: One row per view, with its customers' homes, unless the county hides them.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_landmarks
    description: One row per county, with its supermarkets and districts.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_needs
    description: One row per view, with how those in need are served by area, walk and reason.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_weeks
    description: One row per program, with its plan's trips. None has a hidden home.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}

  - name: report_file_budgets
    description: One row per program, with its budgets, demand, alternatives and assumptions.
    columns:
      - {name: name, description: '{{ doc("json_name") }}'}
      - {name: content, description: '{{ doc("json_content") }}'}
