unit_tests:
  - name: a_desert_has_both_low_income_and_low_access_and_the_others_say_why_not
    model: desert_reasons
    given:
      - input: ref('stg_counties')
        format: sql
        rows: |
          from (values ('now', 'current'), ('usda', 'atlas')) as given (county_fips, deserts)
      - input: ref('stg_tract_shapes')
        format: sql
        rows: |
          select 'now' as county_fips, unnest([
            'both', 'rich', 'near', 'no_estimate', 'no_blocks', 'park'
          ]) as tract_geoid
          union all select 'usda', unnest(['flagged', 'unflagged', 'absent'])
      - input: ref('int_low_income')
        rows:
          - {county_fips: now, tract_geoid: both, is_low_income: true}
          - {county_fips: now, tract_geoid: rich, is_low_income: false}
          - {county_fips: now, tract_geoid: no_blocks, is_low_income: true}
      - input: ref('int_low_access')
        rows:
          - {county_fips: now, tract_geoid: both, is_low_access: true}
          - {county_fips: now, tract_geoid: rich, is_low_access: true}
          - {county_fips: now, tract_geoid: near, is_low_access: false}
          - {county_fips: now, tract_geoid: no_estimate, is_low_access: true}
      - input: ref('int_atlas_deserts')
        rows:
          - {county_fips: usda, tract_geoid: flagged, is_desert: true}
          - {county_fips: usda, tract_geoid: unflagged, is_desert: false}
      - input: ref('int_tract_figures')
        rows:
          - {county_fips: now, tract_geoid: park, population: 0}
    expect:
      format: csv
      rows: |
        tract_geoid,basis,is_desert,reason
        both,foodhub estimate,true,low_income_and_low_access
        rich,foodhub estimate,false,not_low_income
        near,foodhub estimate,false,not_low_access
        no_estimate,foodhub estimate,false,income_unknown
        no_blocks,foodhub estimate,false,access_unknown
        park,foodhub estimate,false,no_residents
        flagged,USDA Atlas,true,low_income_and_low_access
        unflagged,USDA Atlas,false,not_flagged
        absent,USDA Atlas,false,not_in_atlas
