# A staging model is ephemeral, and so adds no table or asset, unless a unit test needs its columns.
models:
  - name: stg_retailers
    config: {materialized: view}
    description: One row per county and SNAP retailer in or within about 50 miles of it.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: store_type, description: '{{ doc("store_type") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: city, description: '{{ doc("city") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: tract_geoid, description: '{{ doc("holding_tract") }}'}
      - name: county_distance_m
        description: Meters to the county, 0 inside it. Null beyond 2,000 (1.24 miles).
      - name: plain_name
        description: The store's name in capitals and without punctuation, for matching patterns.

  - name: stg_user_orders
    config: {materialized: view}
    description: One row per order in the user's file.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: tract_geoid, description: '{{ doc("holding_tract") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: totes, description: '{{ doc("totes") }}'}
      - {name: window_start_min, description: '{{ doc("own_window_start") }}'}
      - {name: window_end_min, description: '{{ doc("own_window_end") }}'}
      - {name: homebound, description: '{{ doc("homebound") }}'}
      - {name: priority, description: '{{ doc("household_priority") }}'}
      - {name: located_by, description: '{{ doc("located_by") }}'}

  - {name: stg_routes, description: "The rows of `raw.routes`, in minutes and miles."}
  - {name: stg_route_stops, description: "The rows of `raw.route_stops`, in minutes."}
  - {name: stg_missing_downloads, description: One row per county and download that it lacks.}
  - {name: stg_county_failures, description: One row per county that failed at any stage.}

  # These change nothing. Their grain and columns are described in _sources.yml.
  - {name: stg_counties, description: The rows of `raw.counties`.}
  - {name: stg_scenarios, description: The rows of `raw.scenarios`.}
  - {name: stg_assumptions, description: The rows of `raw.assumptions`.}
  - {name: stg_store_rules, description: The rows of `raw.store_rules`.}
  - {name: stg_atlas_tracts, description: The rows of `raw.atlas_tracts`.}
  - {name: stg_tract_shapes, description: The rows of `raw.tract_shapes`.}
  - {name: stg_tract_pieces, description: The rows of `raw.tract_pieces`.}
  - {name: stg_store_tract_distances, description: The rows of `raw.store_tract_distances`.}
  - {name: stg_address_matches, description: The rows of `raw.address_matches`.}
  - {name: stg_households, description: The rows of `raw.households`.}
  - {name: stg_user_depots, description: The rows of `raw.user_depots`.}
  - {name: stg_closed_supermarkets, description: The rows of `raw.closed_supermarkets`.}
  - {name: stg_extra_supermarkets, description: "The rows of `raw.extra_supermarkets`, with `plain_name`."}
  - {name: stg_user_sites, description: The rows of `raw.user_sites`.}
  - {name: stg_earlier_snapshots, description: The rows of `raw.earlier_snapshots`.}
  - {name: stg_source_versions, description: The rows of `raw.source_versions`.}
  - {name: stg_rejected_rows, description: The rows of `raw.rejected_rows`.}
  - {name: stg_street_names, description: The rows of `raw.street_names`.}
  - {name: stg_streets, description: The rows of `raw.streets`.}
  - {name: stg_supermarket_walks, description: The rows of `raw.supermarket_walks`.}
  - {name: stg_off_road_supermarkets, description: The rows of `raw.off_road_supermarkets`.}
  - {name: stg_earlier_supermarket_walks, description: The rows of `raw.earlier_supermarket_walks`.}
  - {name: stg_walk_pairs, description: The rows of `raw.walk_pairs`.}
  - {name: stg_scenario_depots, description: The rows of `raw.scenario_depots`.}
  - {name: stg_unusable_places, description: The rows of `raw.unusable_places`.}
  - {name: stg_usable_depots, description: The rows of `raw.usable_depots`.}
  - {name: stg_hub_choices, description: The rows of `raw.hub_choices`.}
  - {name: stg_open_hubs, description: The rows of `raw.open_hubs`.}
  - {name: stg_orders, description: The rows of `raw.orders`.}
  - {name: stg_hub_frontier, description: The rows of `raw.hub_frontier`.}
  - {name: stg_next_partners, description: The rows of `raw.next_partners`.}
  - {name: stg_partner_ranks, description: The rows of `raw.partner_ranks`.}
  - {name: stg_data_versions, description: The rows of `raw.data_versions`.}
  - {name: stg_source_notices, description: The rows of `raw.source_notices`.}
  - {name: stg_acs_tracts, description: The rows of `raw.acs_tracts`.}
  - {name: stg_blocks, description: The rows of `raw.blocks`.}
  - {name: stg_district_shapes, description: The rows of `raw.district_shapes`.}
  - {name: stg_district_tracts, description: The rows of `raw.district_tracts`.}
  - {name: stg_customer_districts, description: The rows of `raw.customer_districts`.}

  - {name: stg_programs, description: The rows of `raw.programs`.}
  - {name: stg_program_options, description: The rows of `raw.program_options` where the county did not fail.}
  - {name: stg_program_demand, description: The rows of `raw.program_demand` where the county did not fail.}
  - {name: stg_program_grant, description: The rows of `raw.program_grant` where the county did not fail.}
  - {name: stg_program_demand_budget, description: The rows of `raw.program_demand_budget` where the county did not fail.}
  - {name: stg_program_grant_lines, description: The rows of `raw.program_grant_lines` where the county did not fail.}
  - {name: stg_program_warnings, description: The rows of `raw.program_warnings` where the county did not fail.}
  - {name: stg_program_replacements, description: The rows of `raw.program_replacements` where the county did not fail.}
  - {name: stg_program_settings, description: The rows of `raw.program_settings` where the county did not fail.}
  - {name: stg_store_districts, description: The rows of `raw.store_districts`.}
  - {name: stg_program_results, description: The rows of `raw.program_results` where the county did not fail.}
  - {name: stg_program_customers, description: The rows of `raw.program_customers` where the county did not fail.}
  - {name: stg_program_hubs, description: The rows of `raw.program_hubs` where the county did not fail.}
  - {name: stg_program_trips, description: The rows of `raw.program_trips` where the county did not fail.}
  - {name: stg_program_paths, description: The rows of `raw.program_paths` where the county did not fail.}
  - {name: stg_program_stops, description: The rows of `raw.program_stops` where the county did not fail.}
  - {name: stg_program_budget, description: The rows of `raw.program_budget` where the county did not fail.}
  - {name: stg_program_frontier, description: The rows of `raw.program_frontier` where the county did not fail.}
  - {name: stg_program_grocers, description: The rows of `raw.program_grocers` where the county did not fail.}
  - {name: stg_program_sensitivity, description: The rows of `raw.program_sensitivity` where the county did not fail.}
