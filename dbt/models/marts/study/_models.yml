models:
  - name: study_counties
    description: "One row per county in the study: the counterpart of the paper's Table 3."
    data_tests:
      - primary_key:
          name: study_counties_key
          arguments: {columns: [county_fips]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: county_name, data_type: varchar, description: '{{ doc("county_name") }}'}
      - name: people_per_sq_mile
        data_type: double
        description: >-
          People for each square mile of land. Null if the Atlas or ACS file has no
          population.
      - {name: tracts, data_type: integer, description: '{{ doc("tracts") }}'}
      - {name: desert_tracts, data_type: integer, description: '{{ doc("desert_tracts") }}'}
      - {name: scenarios, data_type: integer, description: '{{ doc("scenarios") }}'}
      - {name: depots, data_type: integer, description: '{{ doc("depots") }}'}
      - {name: partner_stores, data_type: integer, description: '{{ doc("partner_stores") }}'}
      - {name: customers, data_type: integer, description: '{{ doc("customers") }}'}
      - name: shows_depot_effect
        data_type: boolean
        description: >-
          False when the study's scenarios all have the same number of depots, as with a single
          one.
      - name: shows_chain_effect
        data_type: boolean
        description: False when the study's scenarios all have the same number of partner stores.

  - name: study_effects
    description: >-
      One row per value of each setting that the study varies, with each figure's mean over
      scenarios that are alike in all else.
    data_tests:
      - primary_key:
          name: study_effects_key
          arguments: {columns: [county_fips, factor, level]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - name: factor
        data_type: varchar
        description: A setting that the study varies.
      - name: level
        data_type: varchar
        description: One of its values, as text.
      - {name: service_level, data_type: double, description: '{{ doc("service_level") }}'}
      - {name: hubs, data_type: double, description: '{{ doc("hubs") }}'}
      - {name: home_min_per_order, data_type: double, description: '{{ doc("home_min_per_order") }}'}
      - {name: hub_min_per_order, data_type: double, description: '{{ doc("hub_min_per_order") }}'}
      - {name: saved_share_of_home, data_type: double, description: '{{ doc("saved_share_of_home") }}'}
      - {name: scenarios, data_type: integer, description: '{{ doc("scenarios") }}'}

  - name: study_instances
    description: "One row per county and instance: the counterpart of the paper's Table 4."
    data_tests:
      - primary_key:
          name: study_instances_key
          arguments: {columns: [county_fips, instance]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: instance, data_type: integer, description: '{{ doc("instance") }}'}
      - {name: depot_level, data_type: varchar, description: '{{ doc("depot_level") }}'}
      - {name: chain_level, data_type: varchar, description: '{{ doc("chain_level") }}'}
      - {name: order_share, data_type: double, description: '{{ doc("scenario_order_share") }}'}
      - {name: depots, data_type: integer, description: '{{ doc("depots") }}'}
      - {name: partner_stores, data_type: integer, description: '{{ doc("partner_stores") }}'}
      - {name: customers, data_type: integer, description: '{{ doc("customers") }}'}

  - name: study_results
    description: >-
      One row per county and study scenario, with its saving split into a spatial and a temporal
      part.
    data_tests:
      - primary_key:
          name: study_results_key
          arguments: {columns: [county_fips, scenario]}
      - holds:
          name: study_results_identities
          arguments:
            identities:
              - spatial_saved_min is null or abs(saved_min - (spatial_saved_min + temporal_saved_min)) < 1e-4
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: variant, data_type: varchar, description: '{{ doc("variant") }}'}
      - {name: instance, data_type: integer, description: '{{ doc("instance") }}'}
      - {name: depot_level, data_type: varchar, description: '{{ doc("depot_level") }}'}
      - {name: chain_level, data_type: varchar, description: '{{ doc("chain_level") }}'}
      - {name: order_share, data_type: double, description: '{{ doc("scenario_order_share") }}'}
      - {name: walk_m, data_type: double, description: '{{ doc("scenario_walk_m") }}'}
      - {name: vehicle_capacity, data_type: integer, description: '{{ doc("scenario_vehicle_capacity") }}'}
      - {name: horizon_min, data_type: double, description: '{{ doc("scenario_horizon_min") }}'}
      - {name: home_windows, data_type: integer, description: '{{ doc("scenario_home_windows") }}'}
      - {name: hub_windows, data_type: integer, description: '{{ doc("scenario_hub_windows") }}'}
      - {name: objective, data_type: varchar, description: '{{ doc("scenario_objective") }}'}
      - {name: depots, data_type: integer, description: '{{ doc("depots") }}'}
      - {name: partner_stores, data_type: integer, description: '{{ doc("partner_stores") }}'}
      - {name: customers, data_type: integer, description: '{{ doc("customers") }}'}
      - {name: accepted_orders, data_type: integer, description: '{{ doc("accepted_orders") }}'}
      - {name: service_level, data_type: double, description: '{{ doc("service_level") }}'}
      - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
      - {name: hub_visits, data_type: integer, description: '{{ doc("hub_visits") }}'}
      - {name: home_cost_min, data_type: double, description: '{{ doc("home_cost_min") }}'}
      - {name: hub_cost_min, data_type: double, description: '{{ doc("hub_cost_min") }}'}
      - {name: home_min_per_order, data_type: double, description: '{{ doc("home_min_per_order") }}'}
      - {name: hub_min_per_order, data_type: double, description: '{{ doc("hub_min_per_order") }}'}
      - name: saved_min
        data_type: double
        description: Home minus hub minutes, under the objective.
      - {name: spatial_saved_min, data_type: double, description: '{{ doc("spatial_saved_min") }}'}
      - {name: temporal_saved_min, data_type: double, description: '{{ doc("temporal_saved_min") }}'}
      - {name: saving_over_hub, data_type: double, description: '{{ doc("saving_over_hub") }}'}
      - name: spatial_saving_over_hub
        data_type: double
        description: The spatial part of `saving_over_hub`.
      - name: temporal_saving_over_hub
        data_type: double
        description: The temporal part of `saving_over_hub`.
      - {name: saved_share_of_home, data_type: double, description: '{{ doc("saved_share_of_home") }}'}
      - {name: spatial_share_of_home, data_type: double, description: '{{ doc("spatial_share_of_home") }}'}
      - {name: temporal_share_of_home, data_type: double, description: '{{ doc("temporal_share_of_home") }}'}

  - name: study_savings
    description: >-
      One row per walk, window setting and vehicle, with each figure's mean over the instances:
      the counterpart of the paper's Table 7.
    data_tests:
      - primary_key:
          name: study_savings_key
          arguments: {columns: [county_fips, variant, walk_m, horizon_min, hub_windows, home_windows, vehicle_capacity]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: variant, data_type: varchar, description: '{{ doc("variant") }}'}
      - {name: walk_m, data_type: double, description: '{{ doc("scenario_walk_m") }}'}
      - {name: horizon_min, data_type: double, description: '{{ doc("scenario_horizon_min") }}'}
      - {name: hub_windows, data_type: integer, description: '{{ doc("scenario_hub_windows") }}'}
      - {name: home_windows, data_type: integer, description: '{{ doc("scenario_home_windows") }}'}
      - {name: vehicle_capacity, data_type: integer, description: '{{ doc("scenario_vehicle_capacity") }}'}
      - {name: home_min_per_order, data_type: double, description: '{{ doc("home_min_per_order") }}'}
      - {name: hub_min_per_order, data_type: double, description: '{{ doc("hub_min_per_order") }}'}
      - {name: saving_over_hub, data_type: double, description: '{{ doc("saving_over_hub") }}'}
      - {name: saved_share_of_home, data_type: double, description: '{{ doc("saved_share_of_home") }}'}
      - {name: spatial_share_of_home, data_type: double, description: '{{ doc("spatial_share_of_home") }}'}
      - {name: temporal_share_of_home, data_type: double, description: '{{ doc("temporal_share_of_home") }}'}
      - name: instances
        data_type: integer
        description: "The number of scenarios averaged: the eight instances, in the paper's grid."

  - name: study_windows
    description: >-
      One row per window setting of each variant's largest case: the counterpart of the paper's
      Table 6.
    data_tests:
      - primary_key:
          name: study_windows_key
          arguments: {columns: [county_fips, scenario]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: variant, data_type: varchar, description: '{{ doc("variant") }}'}
      - {name: horizon_min, data_type: double, description: '{{ doc("scenario_horizon_min") }}'}
      - {name: home_windows, data_type: integer, description: '{{ doc("scenario_home_windows") }}'}
      - {name: hub_windows, data_type: integer, description: '{{ doc("scenario_hub_windows") }}'}
      - {name: walk_m, data_type: double, description: '{{ doc("scenario_walk_m") }}'}
      - {name: vehicle_capacity, data_type: integer, description: '{{ doc("scenario_vehicle_capacity") }}'}
      - {name: accepted_orders, data_type: integer, description: '{{ doc("accepted_orders") }}'}
      - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
      - {name: hub_visits, data_type: integer, description: '{{ doc("hub_visits") }}'}
      - {name: home_cost_min, data_type: double, description: '{{ doc("home_cost_min") }}'}
      - {name: hub_cost_min, data_type: double, description: '{{ doc("hub_cost_min") }}'}
      - {name: spatial_saved_min, data_type: double, description: '{{ doc("spatial_saved_min") }}'}
      - {name: temporal_saved_min, data_type: double, description: '{{ doc("temporal_saved_min") }}'}
      - {name: saving_over_hub, data_type: double, description: '{{ doc("saving_over_hub") }}'}
      - {name: saved_share_of_home, data_type: double, description: '{{ doc("saved_share_of_home") }}'}
