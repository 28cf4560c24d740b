# dbt takes an ephemeral model's rows only as SQL, with every column that is read.
unit_tests:
  - name: the_spatial_saving_is_that_of_the_same_orders_in_one_window
    model: study_results
    given:
      - input: ref('stg_scenarios')
        format: sql
        rows: |
          select
            unnest(['one', 'six', 'others']) as scenario, 'f' as family_key,
            []::varchar[] as grid_keys, []::varchar[] as grid_values
      - input: ref('assignments')
        format: csv
        rows: |
          county_fips,scenario,customer_id,store_id,status
          drawn,one,a,s,accepted
          drawn,six,a,s,accepted
          drawn,others,a,s,no_vehicle
          drawn,others,b,s,accepted
          own,one,a,s,accepted
      - input: ref('customers')
        rows:
          - {county_fips: drawn}
          - {county_fips: own, window_end_min: 60}
      - input: ref('scenario_results')
        format: csv
        rows: |
          county_fips,scenario,purpose,vehicle_capacity,accepted_orders,home_windows,hub_windows,home_cost_min,hub_cost_min
          drawn,one,study,20,1,1,1,100,60
          drawn,six,study,20,1,6,2,130,65
          drawn,others,study,20,1,3,1,90,70
          own,one,study,20,1,1,1,100,60
    expect:
      rows:
        - {county_fips: drawn, scenario: one, spatial_saved_min: 40, temporal_saved_min: 0}
        - {county_fips: drawn, scenario: six, spatial_saved_min: 40, temporal_saved_min: 25}
        - {county_fips: drawn, scenario: others, spatial_saved_min: null, temporal_saved_min: null}
        - {county_fips: own, scenario: one, spatial_saved_min: null, temporal_saved_min: null}

  - name: table_6_has_each_variants_largest_case
    model: study_windows
    given:
      - input: ref('study_results')
        format: csv
        rows: |
          county_fips,scenario,variant,instance,order_share,walk_m
          c,half the orders,drive,7,0.5,1000
          c,few depots,drive,4,1,1000
          c,everything,drive,,1,600
          c,another grid,paid,1,0.5,600
    expect:
      rows:
        - {scenario: everything}
        - {scenario: another grid}
