models:
  - name: county_shapes
    description: One row per county, for drawing.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: geojson, description: '{{ doc("geojson") }}'}

  - name: route_paths
    description: >-
      One row per route, for drawing. None for the study's scenarios or for replications.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: mode, description: '{{ doc("mode") }}'}
      - {name: route_id, description: '{{ doc("route_id") }}'}
      - {name: polyline, description: '{{ doc("polyline") }}'}

  - name: streets
    description: >-
      One row for the county's major streets and one for the rest, for drawing. None with
      straight-line distances.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: is_major, description: '{{ doc("is_major") }}'}
      - {name: geojson, description: '{{ doc("geojson") }}'}

  - name: tract_shapes
    description: One row per tract, for drawing.
    data_tests:
      - primary_key:
          name: tract_shapes_key
          arguments: {columns: [county_fips, tract_geoid]}
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - name: is_desert
        description: Whether the tract is a food desert.
      - {name: geojson, description: '{{ doc("geojson") }}'}
