# dbt takes an ephemeral model's rows only as SQL, with every column that is read.
unit_tests:
  - name: the_baseline_moves_only_when_the_data_does
    model: snapshots
    given:
      - input: ref('stg_data_versions')
        format: sql
        rows: |
          from (values
            ('new_data', 'v3'),
            ('same_data', 'v2')
          ) as given (county_fips, data_version)
      - input: ref('int_current_snapshot')
        rows: []
      - input: ref('stg_earlier_snapshots')
        format: sql
        rows: |
          select
            *, 'store' as fact, '1' as store_id, 'Deli' as store_name, '1 Main St' as address,
            null as scenario, null as settings_key, null as figure, null as lon, null as lat
          from (values
            ('new_data', 'v1', false),
            ('new_data', 'v2', true),
            ('same_data', 'v1', false),
            ('same_data', 'v2', true)
          ) as given (county_fips, data_version, is_current)
    expect:
      rows:
        - {county_fips: new_data, data_version: v2, is_current: false}
        - {county_fips: same_data, data_version: v1, is_current: false}

  - name: a_scenario_whose_settings_changed_is_not_compared
    model: changes
    given:
      - input: ref('int_supermarket_changes')
        rows: []
      - input: ref('snapshots')
        format: csv
        rows: |
          county_fips,fact,scenario,settings_key,store_id,is_current
          c,store,,,closed,false
          c,store,,,stays,false
          c,store,,,stays,true
          c,service_level,same,k,,false
          c,service_level,same,k,,true
          c,hub,same,k,closed,false
          c,hub,same,k,stays,true
          c,service_level,edited,k,,false
          c,service_level,edited,other,,true
          c,hub,edited,other,stays,true
          first_run,store,,,new,true
    expect:
      rows:
        - {scenario: null, change: store_closed, store_id: closed}
        - {scenario: same, change: hub_lost, store_id: closed}
        - {scenario: same, change: hub_gained, store_id: stays}
        - {scenario: same, change: service_level, store_id: null}
