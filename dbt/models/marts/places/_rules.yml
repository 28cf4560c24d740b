# dbt takes an ephemeral model's rows only as SQL, with every column that is read.
unit_tests:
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
          - {county_fips: c, store_id: adopted}
      - input: ref('stg_adopted_plans')
        format: sql
        rows: |
          from (values
            ('c', 'hub', 'adopted'), ('c', 'hub', 'closed'), ('c', 'van', 'supermarket')
          ) as given (county_fips, kind, store_id)
      - input: ref('stg_store_tract_distances')
        format: sql
        rows: |
          from (values
            ('c', 'at_the_mile', 'desert', 1609.344),
            ('c', 'past_the_mile', 'desert', 1609.4),
            ('c', 'by_another_tract', 'other', 0),
            ('c', 'supermarket', 'desert', 0),
            ('c', 'lone_brand', 'desert', 0)
          ) as given (county_fips, store_id, tract_geoid, distance_m)
      - input: ref('int_store_kinds')
        rows:
          - {county_fips: c, store_id: at_the_mile, kind: small, brand: CVS, is_in_county: false}
          - {county_fips: c, store_id: past_the_mile, kind: small}
          - {county_fips: c, store_id: by_another_tract, kind: small}
          - {county_fips: c, store_id: supermarket, kind: large_grocer}
          - {county_fips: c, store_id: lone_brand, kind: small, brand: Wawa}
          - {county_fips: c, store_id: adopted, kind: large_grocer}
      - input: ref('int_chains')
        rows:
          - {county_fips: c, chain: CVS}
      - input: ref('stg_store_districts')
        format: sql
        rows: select 'c' as county_fips, 'at_the_mile' as store_id, 'Ward 1' as district
      - input: ref('stg_user_sites')
        format: sql
        rows: |
          from (values
            ('c', 'site-library', 'Library', '1 Main St', 0, 0, 'Tue 10:00-16:00', null)
          ) as given (county_fips, store_id, store_name, address, lon, lat, hours, closed_reason)
    expect:
      rows:
        - {store_id: at_the_mile, chain: CVS, is_extra_site: false, district: Ward 1}
        - {store_id: lone_brand, chain: null, is_extra_site: false, district: null}
        - {store_id: site-library, chain: null, is_extra_site: true, district: null}
        - {store_id: adopted, chain: null, is_extra_site: false, district: null}
