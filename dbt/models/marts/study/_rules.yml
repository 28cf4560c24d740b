unit_tests:
  - name: the_spatial_saving_is_that_of_one_window_unless_orders_have_their_own
    model: study_results
    given:
      - input: source('inputs', 'scenarios')
        rows:
          - {scenario: one, family_key: f}
          - {scenario: six, family_key: f}
      - input: ref('customers')
        rows:
          - {county_fips: drawn}
          - {county_fips: own, window_end_min: 60}
      - input: ref('scenario_results')
        format: csv
        rows: |
          county_fips,scenario,purpose,vehicle_capacity,accepted_orders,home_windows,hub_windows,home_cost_min,hub_cost_min
          drawn,one,study,20,9,1,1,100,60
          drawn,six,study,20,9,6,2,130,65
          own,one,study,20,9,1,1,100,60
    expect:
      rows:
        - {county_fips: drawn, scenario: one, spatial_saved_min: 40, temporal_saved_min: 0}
        - {county_fips: drawn, scenario: six, spatial_saved_min: 40, temporal_saved_min: 25}
        - {county_fips: own, scenario: one, spatial_saved_min: null, temporal_saved_min: null}
