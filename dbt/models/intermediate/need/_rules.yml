unit_tests:
  - name: a_supermarket_is_a_large_grocer_that_is_open_to_all
    model: int_listed_supermarkets
    given:
      - input: ref('stg_retailers')
        format: csv
        rows: |
          county_fips,store_id,plain_name,store_type
          c,1,SAFEWAY 14,Supermarket
          c,2,ALDI 7,
          c,3,CORNER FOODS,Super Store
          c,4,GIANT EAGLE 12,Super Store
          c,5,SUPER GIANT 3,Super Store
          c,6,HILLTOP IGA,Supermarket
          c,7,COSTCO WHOLESALE 1,Super Store
          c,8,B JS WHOLESALE CLUB 2,Super Store
          c,9,SAMS CLUB 4,
          c,small,SAFEWAY 14 FUEL,Convenience Store
      - input: ref('int_store_kinds')
        format: sql
        rows: |
          select 'c' as county_fips, range::varchar as store_id, 'large_grocer' as kind from range(10)
          union all
          select 'c', 'small', 'small'
      - input: ref('stg_extra_supermarkets')
        format: sql
        rows: |
          select
            'c' as county_fips, 'extra-1' as store_id, 'Lidl' as store_name, 'LIDL' as plain_name,
            0 as lon, 0 as lat
      - input: ref('grocer_brands')
    expect:
      format: csv
      rows: |
        store_id,brand,basis
        1,Safeway,type
        2,Aldi,name
        3,,type
        4,Giant Eagle,type
        5,Giant,type
        6,IGA,type
        extra-1,Lidl,own_file

  - name: a_supermarket_is_closed_only_for_the_county_that_says_so
    model: int_supermarkets
    given:
      - input: ref('int_listed_supermarkets')
        rows:
          - {county_fips: c, store_id: shut}
          - {county_fips: c, store_id: open}
          - {county_fips: d, store_id: shut}
      - input: ref('stg_closed_supermarkets')
        format: sql
        rows: select 'c' as county_fips, 'shut' as store_id
    expect:
      rows:
        - {county_fips: c, store_id: open}
        - {county_fips: d, store_id: shut}

  - name: a_supermarket_is_in_reach_up_to_the_scenarios_own_walk
    model: int_scenario_need
    given:
      - input: ref('stg_scenarios')
        format: sql
        rows: from (values ('short', 600), ('long', 1000)) as given (scenario, walk_m)
      - input: ref('stg_orders')
        format: sql
        rows: |
          select 'c' as county_fips, *
          from (values ('short'), ('long')) as scenarios (scenario), (values
            ('at_limit', 'accepted'), ('farther', 'hubs_full'), ('none', 'accepted')
          ) as given (customer_id, status)
      - input: ref('stg_supermarket_walks')
        format: sql
        rows: |
          from (values
            ('c', 'at_limit', 600), ('c', 'farther', 601)
          ) as given (county_fips, customer_id, walk_m)
    expect:
      rows:
        - {scenario: short, served_with_supermarket: 1, left_out_with_supermarket: 0}
        - {scenario: long, served_with_supermarket: 1, left_out_with_supermarket: 1}

  - name: supermarkets_are_compared_only_with_a_baseline_that_recorded_them
    description: >-
      County `released` has a baseline from before supermarkets were recorded, and `first` had none.
      Of those beyond the mile, only one that was a customer's nearest is told of.
    model: int_supermarket_changes
    given:
      - input: ref('snapshots')
        format: csv
        rows: |
          county_fips,fact,store_id,figure,data_version,is_current
          c,supermarket_list,,,v1,false
          c,supermarket,stays,0,v1,false
          c,supermarket,stays,0,v2,true
          c,supermarket,was_nearest,,v1,false
          c,supermarket,far_away,,v1,false
          first,supermarket_list,,,v1,false
          first,supermarket,new,0,v2,true
          released,store,old,,v1,false
          released,supermarket_list,,,v2,true
          released,supermarket,old,0,v2,true
      - input: ref('stg_earlier_supermarket_walks')
        format: sql
        rows: |
          from (values
            ('c', 'v1', 'loses', 'was_nearest', 900),
            ('c', 'v1', 'keeps', 'was_nearest', 200),
            ('c', 'v0', 'keeps', null, null),
            ('first', 'v1', 'gains', null, null)
          ) as given (county_fips, data_version, customer_id, store_id, walk_m)
      - input: ref('stg_supermarket_walks')
        format: sql
        rows: |
          from (values
            ('c', 'keeps', 'stays', 1000), ('first', 'gains', 'new', 10)
          ) as given (county_fips, customer_id, store_id, walk_m)
      - input: ref('int_scenario_orders')
        format: csv
        rows: |
          county_fips,scenario,customer_id
          c,base,loses
          c,base,keeps
          c,seed_2,loses
          first,base,gains
      - input: ref('stg_scenarios')
        format: sql
        rows: |
          from (values
            ('base', 'plan', 1000), ('seed_2', 'replication', 1000)
          ) as given (scenario, purpose, walk_m)
    expect:
      format: csv
      rows: |
        county_fips,change,store_id,scenario,figure_after
        c,supermarket_closed,was_nearest,,
        c,customers_lost_supermarket,,base,1
        first,supermarket_opened,new,,
        first,customers_gained_supermarket,,base,1
