models:
  - name: county_shapes
    description: One row per county, for drawing.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: geojson, data_type: varchar, description: '{{ doc("geojson") }}'}

  - name: route_paths
    description: >-
      One row per route, for drawing. None for the study's scenarios or for replications.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: mode, data_type: varchar, description: '{{ doc("mode") }}'}
      - {name: route_id, data_type: varchar, description: '{{ doc("route_id") }}'}
      - {name: polyline, data_type: varchar, description: '{{ doc("polyline") }}'}

  - name: streets
    description: >-
      One row for the county's major streets and one for the rest, for drawing. None with
      straight-line distances.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: is_major, data_type: boolean, description: '{{ doc("is_major") }}'}
      - {name: geojson, data_type: varchar, description: '{{ doc("geojson") }}'}

  - name: tract_shapes
    description: One row per tract, for drawing.
    data_tests:
      - primary_key:
          name: tract_shapes_key
          arguments: {columns: [county_fips, tract_geoid]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, data_type: varchar, description: '{{ doc("tract_geoid") }}'}
      - name: is_desert
        data_type: boolean
        description: Whether the tract is a food desert.
      - {name: geojson, data_type: varchar, description: '{{ doc("geojson") }}'}

  - name: street_names
    description: One row per unbroken stretch of a named street, for drawing.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: name, data_type: varchar, description: '{{ doc("street_name") }}'}
      - {name: is_major, data_type: boolean, description: '{{ doc("is_major") }}'}
      - {name: polyline, data_type: varchar, description: '{{ doc("polyline") }}'}

  - name: district_shapes
    description: One row per district, for drawing.
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: district, data_type: varchar, description: '{{ doc("district") }}'}
      - {name: lon, data_type: double, description: '{{ doc("label_lon") }}'}
      - {name: lat, data_type: double, description: '{{ doc("label_lat") }}'}
      - {name: geojson, data_type: varchar, description: '{{ doc("geojson") }}'}

  - name: program_paths
    description: One row per trip of a program's own week, for drawing.
    columns:
      # generated: program paths
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: program, data_type: varchar, description: '{{ doc("program") }}'}
      - {name: day, data_type: integer, description: "The delivery day, from 1 for Monday."}
      - {name: van, data_type: integer, description: "The van's number, from 1."}
      - {name: trip, data_type: integer, description: "The trip's place in the van's shift, from 1."}
      - {name: polyline, data_type: varchar, description: "The trip's line, as an encoded polyline."}
      # end generated
