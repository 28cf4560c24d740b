unit_tests:
  - name: each_county_gets_the_deserts_of_its_own_rule
    model: food_desert_tracts
    given:
      - input: source('inputs', 'counties')
        rows:
          - {county_fips: "01001", desert_rule: half_and_10}
          - {county_fips: "01003", desert_rule: "1_and_10"}
          - {county_fips: "01005", desert_rule: "1_and_20"}
          - {county_fips: "01007", desert_rule: vehicle}
      - input: source('inputs', 'atlas_tracts')
        format: csv
        rows: |
          county_fips,tract_geoid,lila_half_and_10,lila_1_and_10,lila_1_and_20,lila_vehicle
          01001,01001000100,true,false,false,false
          01001,01001000200,false,true,true,true
          01001,01001000300,,true,true,true
          01003,01003000100,false,true,false,false
          01003,01003000200,true,false,true,true
          01005,01005000100,false,false,true,false
          01005,01005000200,true,true,false,true
          01007,01007000100,false,false,false,true
          01007,01007000200,true,true,true,false
      - input: source('inputs', 'tract_shapes')
        rows: []
    expect:
      rows:
        - {tract_geoid: "01001000100"}
        - {tract_geoid: "01003000100"}
        - {tract_geoid: "01005000100"}
        - {tract_geoid: "01007000100"}

  - name: candidates_are_small_stores_within_a_mile_of_a_desert
    model: candidate_stores
    given:
      - input: ref('food_desert_tracts')
        rows:
          - {county_fips: c, tract_geoid: desert}
      - input: ref('stg_retailers')
        rows:
          - {county_fips: c, store_id: at_the_mile}
          - {county_fips: c, store_id: past_the_mile}
          - {county_fips: c, store_id: by_another_tract}
          - {county_fips: c, store_id: supermarket}
          - {county_fips: c, store_id: lone_brand}
      - input: source('inputs', 'store_tract_distances')
        rows:
          - {county_fips: c, store_id: at_the_mile, tract_geoid: desert, distance_m: 1609.344}
          - {county_fips: c, store_id: past_the_mile, tract_geoid: desert, distance_m: 1609.4}
          - {county_fips: c, store_id: by_another_tract, tract_geoid: other, distance_m: 0}
          - {county_fips: c, store_id: supermarket, tract_geoid: desert, distance_m: 0}
          - {county_fips: c, store_id: lone_brand, tract_geoid: desert, distance_m: 0}
      - input: ref('int_store_kinds')
        rows:
          - {county_fips: c, store_id: at_the_mile, kind: small, brand: CVS, is_in_county: false}
          - {county_fips: c, store_id: past_the_mile, kind: small}
          - {county_fips: c, store_id: by_another_tract, kind: small}
          - {county_fips: c, store_id: supermarket, kind: large_grocer}
          - {county_fips: c, store_id: lone_brand, kind: small, brand: Wawa}
      - input: ref('int_chains')
        rows:
          - {county_fips: c, chain: CVS}
      - input: source('inputs', 'user_sites')
        rows:
          - {county_fips: c, store_id: site-library}
    expect:
      rows:
        - {store_id: at_the_mile, chain: CVS, is_extra_site: false}
        - {store_id: lone_brand, chain: null, is_extra_site: false}
        - {store_id: site-library, chain: null, is_extra_site: true}
