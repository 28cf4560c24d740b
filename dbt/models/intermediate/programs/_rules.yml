unit_tests:
  - name: grocers_are_near_and_branded_unless_listed_or_in_a_depots_file
    model: int_program_grocers
    given:
      - input: ref('int_county_programs')
        rows:
          - {county_fips: a, program: any, is_named: false}
          - {county_fips: a, program: listed, is_named: true}
          - {county_fips: b, program: listed, is_named: true}
      - input: ref('stg_programs')
        format: sql
        rows: >-
          select 'any' as program, 0 as seed, null::varchar[] as grocer_brands
          union all select 'listed', 0, ['Aldi']
      - input: ref('int_customers')
        rows:
          - {county_fips: a, customer_id: "1", seed: 0, lon: 0, lat: 0}
          - {county_fips: a, customer_id: "2", seed: 1, lon: 0, lat: 0.5}
          - {county_fips: b, customer_id: "3", lon: 0, lat: 0}
      - input: ref('int_supermarkets')
        rows:
          - {county_fips: a, store_id: near, brand: Kroger, lon: 0, lat: 0.2}
          - {county_fips: a, store_id: independent, lon: 0, lat: 0.1}
          - {county_fips: a, store_id: co-op, store_name: Co-op, lon: 0, lat: 0.15}
          - {county_fips: a, store_id: far, brand: Aldi, lon: 0, lat: 0.4}
          - {county_fips: a, store_id: farther, brand: Aldi, lon: 0, lat: 0.5}
          - {county_fips: b, store_id: passed over, brand: Aldi, lon: 0, lat: 0.1}
      - input: ref('int_single_grocers')
        rows:
          - {county_fips: a, program: listed, store_id: co-op}
      - input: ref('stg_user_depots')
        format: sql
        rows: select 'b' as county_fips
      - input: ref('int_ranked_depots')
        rows:
          - {county_fips: a, depot_id: independent, basis: large_grocer}
          - {county_fips: b, depot_id: own, basis: own_file}
    expect:
      rows:
        - {program: any, depot_id: near, brand: Kroger, is_fallback: false, needs_roads: false}
        - {program: any, depot_id: independent, brand: depots, is_fallback: true, needs_roads: false}
        - {program: listed, depot_id: co-op, brand: Co-op, is_fallback: false, needs_roads: true}
        - {program: listed, depot_id: far, brand: Aldi, is_fallback: false, needs_roads: true}
        - {program: listed, depot_id: own, brand: depots, is_fallback: false, needs_roads: true}

  - name: a_tracts_weight_is_its_share_over_the_countys_within_limits
    model: int_tract_priorities
    given:
      - input: ref('desert_reasons')
        rows:
          - {county_fips: a, tract_geoid: old}
          - {county_fips: a, tract_geoid: young}
          - {county_fips: a, tract_geoid: unknown}
      - input: ref('int_tract_figures')
        rows:
          - {county_fips: a, tract_geoid: old, population: 100, seniors: 39}
          - {county_fips: a, tract_geoid: young, population: 100, seniors: 1}
          - {county_fips: a, tract_geoid: unknown, population: 900}
    expect:
      rows:
        - {tract_geoid: old, seniors_weight: 1.95}
        - {tract_geoid: young, seniors_weight: 0.25}
        - {tract_geoid: unknown, seniors_weight: null}
