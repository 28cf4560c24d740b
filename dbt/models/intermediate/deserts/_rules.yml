# dbt takes an ephemeral model's rows only as SQL, with every column that is read.
unit_tests:
  - name: each_county_gets_the_atlas_flag_of_its_own_rule
    model: int_atlas_deserts
    given:
      - input: ref('stg_counties')
        format: sql
        rows: |
          from (values
            ('01001', 'half_and_10'),
            ('01003', '1_and_10'),
            ('01005', '1_and_20'),
            ('01007', 'vehicle')
          ) as given (county_fips, desert_rule)
      - input: ref('int_atlas_tracts')
        format: sql
        rows: |
          select
            *, true as is_urban, true as is_low_income, lila_half_and_10 as la_half_and_10,
            lila_1_and_10 as la_1_and_10, lila_1_and_20 as la_1_and_20, lila_vehicle as la_vehicle
          from (values
            ('01001', '01001000100', true, false, false, false),
            ('01001', '01001000200', false, true, true, true),
            ('01001', '01001000300', null, true, true, true),
            ('01003', '01003000100', false, true, false, false),
            ('01003', '01003000200', true, false, true, true),
            ('01005', '01005000100', false, false, true, false),
            ('01005', '01005000200', true, true, false, true),
            ('01007', '01007000100', false, false, false, true),
            ('01007', '01007000200', true, true, true, false)
          ) as given (county_fips, tract_geoid, lila_half_and_10, lila_1_and_10, lila_1_and_20, lila_vehicle)
    expect:
      rows:
        - {tract_geoid: "01001000100", is_desert: true, is_low_access: true}
        - {tract_geoid: "01001000200", is_desert: false, is_low_access: false}
        - {tract_geoid: "01001000300", is_desert: null, is_low_access: null}
        - {tract_geoid: "01003000100", is_desert: true, is_low_access: true}
        - {tract_geoid: "01003000200", is_desert: false, is_low_access: false}
        - {tract_geoid: "01005000100", is_desert: true, is_low_access: true}
        - {tract_geoid: "01005000200", is_desert: false, is_low_access: false}
        - {tract_geoid: "01007000100", is_desert: true, is_low_access: true}
        - {tract_geoid: "01007000200", is_desert: false, is_low_access: false}

  - name: low_income_is_a_fifth_in_poverty_or_four_fifths_of_the_areas_median
    model: int_low_income
    given:
      - input: ref('stg_counties')
        format: sql
        rows: |
          from (values
            ('rural', 'current', 100000, null, null),
            ('rich_metro', 'current', 100000, 150000, 999999),
            ('poor_metro', 'current', 100000, 50000, null),
            ('given', 'current', null, null, 60000),
            ('atlas', 'atlas', 100000, null, null)
          ) as given (county_fips, deserts, state_median_income_usd, metro_median_income_usd, given_median_income_usd)
      - input: ref('stg_acs_tracts')
        format: sql
        rows: |
          from (values
            ('rural', 'at_a_fifth', 0.2::double, 200000),
            ('rural', 'at_the_limit', 0, 80000),
            ('rural', 'just_above_both', 0.199, 80001),
            ('rural', 'poor_with_no_median', 0.5, null),
            ('rural', 'no_median', 0.1, null),
            ('rural', 'no_poverty_rate', null, 90000),
            ('rich_metro', 'under_the_metros', 0, 120000),
            ('rich_metro', 'over_the_metros', 0, 120001),
            ('poor_metro', 'under_the_states', 0, 80000),
            ('given', 'under_the_given', 0, 48000),
            ('atlas', 'not_ours_to_judge', 0.5, 1)
          ) as given (county_fips, tract_geoid, poverty_rate, median_family_income_usd)
    expect:
      rows:
        - {tract_geoid: at_a_fifth, is_low_income: true}
        - {tract_geoid: at_the_limit, is_low_income: true}
        - {tract_geoid: just_above_both, is_low_income: false}
        - {tract_geoid: poor_with_no_median, is_low_income: true}
        - {tract_geoid: no_median, is_low_income: null}
        - {tract_geoid: no_poverty_rate, is_low_income: null}
        - {tract_geoid: under_the_metros, is_low_income: true}
        - {tract_geoid: over_the_metros, is_low_income: false}
        - {tract_geoid: under_the_states, is_low_income: true}
        - {tract_geoid: under_the_given, is_low_income: true}

  - name: low_access_is_500_people_or_a_third_beyond_the_rules_distance
    model: int_low_access
    given:
      - input: ref('stg_counties')
        format: sql
        rows: |
          from (values
            ('half', 'half_and_10'), ('one', '1_and_10'), ('twenty', '1_and_20'), ('car', 'vehicle')
          ) as given (county_fips, desert_rule)
      - input: ref('stg_tract_shapes')
        format: sql
        rows: |
          select 'half' as county_fips, 1.0 as land_sq_miles, unnest([
            'five_hundred', 'too_few', 'a_third', 'rural', 'dense', 'sparse', 'empty', 'half_marked'
          ]) as tract_geoid
          union all select 'one', 1, 'within_a_mile'
          union all select 'twenty', 1, 'within_twenty'
          union all select 'car', 1, unnest(['hundred', 'ninety_nine', 'no_estimate', 'remote'])
      - input: ref('int_tract_figures')
        rows:
          - {county_fips: car, tract_geoid: hundred, households_no_vehicle: 400}
          - {county_fips: car, tract_geoid: ninety_nine, households_no_vehicle: 99}
      - input: ref('int_block_distances')
        format: csv
        rows: |
          county_fips,tract_geoid,population,homes,is_urban,supermarket_miles
          half,five_hundred,500,1,true,0.51
          half,five_hundred,9000,1,true,0.5
          half,too_few,499,1,true,3
          half,too_few,1014,1,true,0.1
          half,a_third,33,1,true,0.6
          half,a_third,67,1,true,0.1
          half,rural,600,1,false,9
          half,rural,599,1,true,9
          half,dense,500,1,,2
          half,sparse,499,1,,2
          half,half_marked,100,1,false,2
          half,half_marked,900,1,,2
          half,empty,0,0,true,30
          one,within_a_mile,900,1,true,0.9
          twenty,within_twenty,900,1,false,19
          car,hundred,10,1,true,0.6
          car,hundred,900,3,true,0.4
          car,ninety_nine,900,1,true,5
          car,no_estimate,900,1,true,5
          car,remote,900,1,false,21
    expect:
      rows:
        - {tract_geoid: five_hundred, limit_miles: 0.5, is_low_access: true}
        - {tract_geoid: too_few, limit_miles: 0.5, is_low_access: false}
        - {tract_geoid: a_third, limit_miles: 0.5, is_low_access: true}
        - {tract_geoid: rural, limit_miles: 10, is_low_access: false}
        - {tract_geoid: dense, limit_miles: 0.5, is_low_access: true}
        - {tract_geoid: sparse, limit_miles: 10, is_low_access: false}
        - {tract_geoid: half_marked, limit_miles: 0.5, is_low_access: true}
        - {tract_geoid: within_a_mile, limit_miles: 1, is_low_access: false}
        - {tract_geoid: within_twenty, limit_miles: 20, is_low_access: false}
        - {tract_geoid: hundred, limit_miles: 20, is_low_access: true}
        - {tract_geoid: ninety_nine, limit_miles: 20, is_low_access: false}
        - {tract_geoid: no_estimate, limit_miles: 20, is_low_access: null}
        - {tract_geoid: remote, limit_miles: 20, is_low_access: true}

  - name: a_districts_total_is_null_where_an_inhabited_tract_has_no_estimate
    model: int_district_figures
    given:
      - input: ref('stg_district_tracts')
        format: sql
        rows: |
          from (values
            ('c', 'ward', 'whole', 1.0), ('c', 'ward', 'half', 0.5), ('c', 'ward', 'park', 1.0),
            ('c', 'ward', '01001990000', 1.0),
            ('c', 'cut', 'whole', 1.0), ('c', 'cut', '01001020100', 1.0)
          ) as given (county_fips, district, tract_geoid, share)
      - input: ref('desert_reasons')
        rows:
          - {county_fips: c, tract_geoid: whole, population: 100, reason: not_low_income}
          - {county_fips: c, tract_geoid: half, population: 600, reason: not_low_income}
          - {county_fips: c, tract_geoid: park, population: 0, reason: no_residents}
          - {county_fips: c, tract_geoid: "01001990000", reason: not_in_atlas}
          - {county_fips: c, tract_geoid: "01001020100", reason: not_in_atlas}
      - input: ref('int_tract_figures')
        rows:
          - {county_fips: c, tract_geoid: whole, poverty_rate: 0.1, children: 10, seniors: 5}
          - {county_fips: c, tract_geoid: half, poverty_rate: 0.3, children: 40}
    expect:
      rows:
        - {area_population: 400, area_poverty_rate: 0.25, area_children: 30, area_seniors: null}
        - {area_population: null, area_poverty_rate: 0.1, area_children: null, area_seniors: null}
