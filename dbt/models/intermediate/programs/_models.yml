models:
  - name: int_county_programs
    description: One row per county and program to plan there.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: program, description: '{{ doc("program") }}'}
      - {name: is_named, description: '{{ doc("weekly_is_named") }}'}

  - name: int_program_stores
    description: One row per program and store that may be its hub.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: program, description: '{{ doc("program") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: is_required, description: Whether the program requires this store to be a hub.}
      - {name: hub_capacity, description: "A site's own room at a delivery. Null for the program's."}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: hours, description: '{{ doc("opening_hours") }}'}

  - name: int_single_grocers
    description: One row per program and supermarket that its `grocers` names by name or id.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: program, description: '{{ doc("program") }}'}
      - {name: given, description: The entry in `grocers`.}
      - {name: store_id, description: '{{ doc("store_id") }}'}

  - name: int_tract_priorities
    description: One row per tract, with what a household there counts under each `priority`.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: tract_geoid, description: '{{ doc("tract_geoid") }}'}
      - {name: seniors_weight, description: Null where the figures are not known.}
      - {name: children_weight, description: Null where the figures are not known.}
      - {name: poverty_weight, description: Null where the figures are not known.}
      - {name: snap_weight, description: "By SNAP households for each resident. Null if not known."}
      - {name: is_urban, description: False only for a tract that is known to be rural.}

  - name: int_program_grocers
    description: One row per program and grocer that may supply it, as first choice or as fallback.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: program, description: '{{ doc("program") }}'}
      - {name: depot_id, description: '{{ doc("weekly_depot_id") }}'}
      - {name: brand, description: '{{ doc("weekly_brand") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: is_fallback, description: Whether it is used only if no other lies on the roads.}
      - {name: is_depot, description: Whether it is from a `depots` file.}
      - {name: needs_roads, description: Whether the county's roads are extended to it.}
