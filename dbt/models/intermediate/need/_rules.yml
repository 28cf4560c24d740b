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
