# dbt takes an ephemeral model's rows only as SQL, with every column that is read.
unit_tests:
  - name: the_type_decides_a_stores_kind_and_the_name_stands_in_for_it
    model: int_store_kinds
    given:
      - input: ref('stg_retailers')
        format: csv
        rows: |
          county_fips,store_id,plain_name,store_type
          c,1,7 ELEVEN STORE 1,
          c,2,WALGREENS 12,Other
          c,3,FOOD MART,Convenience Store
          c,4,WAL MART S C 9,
          c,5,SAFEWAY 14,
          c,6,SAFEWAY 14 FUEL,
          c,7,SAFEWAY 14,Convenience Store
          c,8,CORNER SHOP,Super Store
          c,9,TOWN FARMERS MARKET,
          c,10,GREEN STALL,Farmers and Markets
          c,11,PIZZA PLACE,Restaurant Meals Program
          c,12,SHELL CIRCLE K,
          c,13,SHELLYS DELI,
      # With no rows given, the real seeds are used.
      - input: ref('store_brands')
      - input: ref('grocer_brands')
      - input: ref('store_name_kinds')
      - input: ref('store_types')
    expect:
      format: csv
      rows: |
        store_id,kind,brand,is_walmart
        1,small,7-Eleven,false
        2,small,Walgreens,false
        3,small,,false
        4,large_grocer,,true
        5,large_grocer,,false
        6,small,,false
        7,small,,false
        8,large_grocer,,false
        9,market,,false
        10,market,,false
        11,restaurant,,false
        12,small,Circle K,false
        13,small,,false

  - name: a_place_where_the_public_cannot_walk_in_is_no_store_or_grocer
    model: int_store_kinds
    given:
      - input: ref('stg_retailers')
        format: csv
        rows: |
          store_id,plain_name,store_type
          1,FT SHAFTER EXCHANGE,Military Commissary
          2,BOLLING JBA COMMISSARY,Supermarket
          3,BEALE AFB COMMISSARY,
          4,MCX MARINE MART 7,Convenience Store
          5,SO JUICY,Delivery Route
          6,SCHWANS HOME SERVICE 10,
          7,ACME FOODS,Wholesaler
          8,VALLEY COOP,Food Buying Co-op
          9,VALLEY COOP,Non-profit Food Buying Co-op
          10,WEB GROCER,Internet Retailer
          11,MEALS,Meal Delivery Service
          12,HALL,Communal Dining Facility
          13,HOUSE,Group Living Arrangement
          14,HOUSE,Homeless Meal Provider
          15,HOUSE,Shelter for Battered Women
          16,HOUSE,Drug and/or Alcohol Treatment Program
          17,HOUSE,Senior Citizens' Center/Residential Building
          18,WHOLESALE UNLIMITED EXPRESS,Combination Grocery/Other
          19,ROUTE 9 DELI,
          20,HONG FA MARKET,Unknown
          21,BREAD BOX,Bakery Specialty
      - input: ref('store_brands')
      - input: ref('grocer_brands')
      - input: ref('store_name_kinds')
      - input: ref('store_types')
    expect:
      format: csv
      rows: |
        store_id,kind
        1,not_public
        2,not_public
        3,not_public
        4,not_public
        5,not_public
        6,not_public
        7,not_public
        8,not_public
        9,not_public
        10,not_public
        11,not_public
        12,not_public
        13,not_public
        14,not_public
        15,not_public
        16,not_public
        17,not_public
        18,small
        19,small
        20,small
        21,small

  - name: a_store_is_of_each_kind_that_its_name_type_or_brand_shows
    model: int_excludable_stores
    given:
      - input: ref('candidate_stores')
        format: csv
        rows: |
          store_id,store_name,store_type,brand,is_extra_site
          1,Stardustliquor #2,,,false
          2,Al's Liqour,Grocery Store,,false
          3,Beer & Tobacco Express,Convenience Store,,false
          4,Smoke-Shop,,,false
          5,Harbor Fish,Seafood Specialty,,false
          6,Shell 12,,Shell,false
          7,CVS 3,Pharmacy,CVS,false
      - input: ref('store_brands')
      - input: ref('excludable_kinds')
    expect:
      format: csv
      rows: |
        store_id,kind
        1,liquor
        2,liquor
        3,liquor
        3,tobacco
        3,convenience
        4,tobacco
        5,specialty
        6,fuel
        7,pharmacy

  - name: a_name_that_only_sounds_like_liquor_or_tobacco_is_neither_nor_is_a_users_site
    model: int_excludable_stores
    given:
      - input: ref('candidate_stores')
        format: csv
        rows: |
          store_id,store_name,is_extra_site
          1,Town Liquidators of Aliquippa,false
          2,Wine Country Station,false
          3,Spirit Food Mart,false
          4,Beers Corner Market,false
          5,Tavern Road Market,false
          6,Package Free Goods,false
          7,Hill Smoke House,false
          8,Holy Smokes BBQ,false
          9,Tobacco Road Grocery,false
          10,Smoker's Produce,false
          11,ABC Store 12,false
          12,Old Tobacco Warehouse Library,true
          13,Wine Country Liquor,false
      - input: ref('store_brands')
      - input: ref('excludable_kinds')
    expect:
      rows:
        - {store_id: "13", kind: liquor}

  - name: a_chain_has_three_small_stores_inside_the_county
    model: int_chains
    given:
      - input: ref('int_store_kinds')
        format: csv
        rows: |
          county_fips,brand,kind,is_in_county
          c,CVS,small,true
          c,CVS,small,true
          c,CVS,small,true
          c,Wawa,small,true
          c,Wawa,small,true
          c,Wawa,small,false
          d,Wawa,small,true
          c,,small,true
          c,,small,true
          c,,small,true
    expect:
      rows:
        - {county_fips: c, chain: CVS, stores_in_county: 3}

  - name: the_countys_total_is_rounded_and_shared_by_largest_remainder
    description: >-
      County c has 15 households, and 4.5 rounds up to 5. Rounding each tract would give it 6.
      County d's one customer goes to the largest remainder, and e has its own orders.
    model: int_tract_customers
    given:
      - input: ref('stg_counties')
        format: sql
        rows: |
          from (values
            ('c', 0.3, false),
            ('d', 0.3, false),
            ('e', 0.3, true)
          ) as given (county_fips, customer_share, has_own_orders)
      - input: ref('food_desert_tracts')
        format: csv
        rows: |
          county_fips,tract_geoid,households_no_vehicle
          c,c3,5
          c,c1,5
          c,c2,5
          d,d1,1
          d,d2,2
          d,d3,
          e,e1,100
    expect:
      rows:
        - {tract_geoid: c1, customers: 2}
        - {tract_geoid: c2, customers: 2}
        - {tract_geoid: c3, customers: 1}
        - {tract_geoid: d1, customers: 0}
        - {tract_geoid: d2, customers: 1}

  - name: depots_are_own_then_walmarts_then_grocers_then_those_outside
    model: int_possible_depots
    given:
      - input: ref('stg_user_depots')
        format: sql
        rows: |
          select 'a' as county_fips, 'own' as depot_id, 'Own' as depot_name, 0 as lon, 0 as lat
      - input: ref('stg_closed_supermarkets')
        format: sql
        rows: select 'b' as county_fips, 'closed' as store_id
      - input: ref('stg_retailers')
        format: csv
        rows: |
          county_fips,store_id
          a,walmart
          b,closed
          b,walmart
          b,grocer
          c,grocer
          c,outside
          d,outside
          d,kiosk
      - input: ref('int_store_kinds')
        format: csv
        rows: |
          county_fips,store_id,kind,is_walmart,is_in_county
          a,walmart,large_grocer,true,true
          b,closed,large_grocer,true,true
          b,walmart,large_grocer,true,true
          b,grocer,large_grocer,false,true
          c,grocer,large_grocer,false,true
          c,outside,large_grocer,true,false
          d,outside,large_grocer,false,false
          d,kiosk,small,true,true
    expect:
      rows:
        - {county_fips: a, depot_id: own, basis: own_file, preference: 1}
        - {county_fips: b, depot_id: walmart, basis: walmart, preference: 2}
        - {county_fips: b, depot_id: grocer, basis: large_grocer, preference: 3}
        - {county_fips: c, depot_id: grocer, basis: large_grocer, preference: 3}
        - {county_fips: c, depot_id: outside, basis: outside_county, preference: 4}
        - {county_fips: d, depot_id: outside, basis: outside_county, preference: 4}

  - name: an_outlying_depot_with_customers_outranks_a_second_central_one
    model: int_ranked_depots
    given:
      - input: ref('int_tract_customers')
        rows:
          - {county_fips: c, tract_geoid: town, customers: 90}
          - {county_fips: c, tract_geoid: village, customers: 10}
      - input: ref('food_desert_tracts')
        rows:
          - {county_fips: c, tract_geoid: town, lon: -80, lat: 40}
          - {county_fips: c, tract_geoid: village, lon: -79.5, lat: 40}
      - input: ref('stg_user_orders')
        rows: []
      - input: ref('int_possible_depots')
        rows:
          - {county_fips: c, depot_id: next_door, lon: -80.02, lat: 40, basis: walmart}
          - {county_fips: c, depot_id: central, lon: -80.01, lat: 40, basis: walmart}
          - {county_fips: c, depot_id: outlying, lon: -79.5, lat: 40, basis: walmart}
    expect:
      rows:
        - {depot_id: central, depot_rank: 1}
        - {depot_id: outlying, depot_rank: 2}
        - {depot_id: next_door, depot_rank: 3}

  - name: an_orders_own_window_replaces_the_drawn_one_even_if_open_at_one_end
    model: int_scenario_orders
    given:
      - input: ref('stg_scenarios')
        format: sql
        rows: |
          select 's' as scenario, 0 as seed, 1 as order_share, 6 as home_windows, 240 as horizon_min
      - input: ref('int_customers')
        format: csv
        rows: |
          county_fips,customer_id,window_start_min,window_end_min
          c,both,30,90.5
          c,from,200,
          c,until,,10
          c,after_hours,300,
          d,morning,60,
          d,evening,540,600
    expect:
      rows:
        - {customer_id: both, window_start_s: 1800, window_end_s: 5430}
        - {customer_id: from, window_start_s: 12000, window_end_s: 26400}
        - {customer_id: until, window_start_s: 0, window_end_s: 600}
        - {customer_id: after_hours, window_start_s: 18000, window_end_s: 32400}
        - {customer_id: morning, window_start_s: 3600, window_end_s: 36000}
        - {customer_id: evening, window_start_s: 32400, window_end_s: 36000}

  - name: few_chains_are_half_of_the_partners_rounded_up
    model: int_chain_limits
    given:
      - input: ref('stg_counties')
        format: sql
        rows: |
          select 'c' as county_fips
      - input: ref('stg_scenarios')
        format: sql
        rows: |
          from (values
            ('every', true, null, null::integer),
            ('named', true, ['CVS', 'Wawa', 'Absent'], null),
            ('whole', false, null, null)
          ) as given (scenario, halve_chains, partner_brands, max_chains)
      - input: ref('int_chains')
        format: csv
        rows: |
          county_fips,chain
          c,CVS
          c,Shell
          c,Wawa
    expect:
      rows:
        - {scenario: every, max_chains: 2}
        - {scenario: named, max_chains: 1}
        - {scenario: whole, max_chains: null}

  - name: the_orders_share_the_daily_cost_of_a_hub_that_has_none
    model: int_order_costs
    given:
      - input: ref('stg_open_hubs')
        format: sql
        rows: |
          from (values
            ('c', 's', 'busy', 2, 22),
            ('c', 's', 'idle', 0, 20)
          ) as given (county_fips, scenario, store_id, orders, store_usd)
      - input: ref('assignments')
        rows:
          - {county_fips: c, scenario: s, customer_id: a, store_id: busy, hub_route_id: hub-1}
      - input: ref('routes')
        rows:
          - {county_fips: c, scenario: s, mode: hub, route_id: hub-1, orders: 2, route_usd: 6}
          - {county_fips: c, scenario: s, mode: home, route_id: home-1, orders: 2, route_usd: 8}
      - input: ref('route_stops')
        rows:
          - {county_fips: c, scenario: s, mode: home, route_id: home-1, stop_id: a}
    expect:
      rows:
        - {customer_id: a, home_usd: 4, hub_usd: 24}

  - name: roads_cover_too_little_when_they_miss_many_homes_or_every_depot
    model: int_poor_road_coverage
    given:
      - input: ref('customers')
        format: sql
        rows: |
          select county_fips, unnest(range(customers))::varchar as customer_id
          from (values ('a_tenth', 30), ('fewer', 31), ('strays', 4), ('all', 2), ('no_depot', 5))
            as given (county_fips, customers)
      - input: ref('stg_unusable_places')
        format: sql
        rows: |
          select county_fips, kind, unnest(range(far))::varchar as place_id, reason
          from (values
            ('a_tenth', 'customers', 3, 'too_far_from_road'),
            ('fewer', 'customers', 3, 'too_far_from_road'),
            ('fewer', 'depots', 1, 'too_far_from_road'),
            ('strays', 'customers', 2, 'too_far_from_road'),
            ('all', 'customers', 2, 'too_far_from_road'),
            ('no_depot', 'customers', 5, 'cut_off'),
            ('no_depot', 'depots', 1, 'too_far_from_road')
          ) as given (county_fips, kind, far, reason)
      - input: ref('int_ranked_depots')
        rows:
          - {county_fips: fewer, depot_id: '0', depot_name: Replaced}
          - {county_fips: no_depot, depot_id: '0', depot_name: Grocer}
      - input: ref('stg_usable_depots')
        format: sql
        rows: select 'fewer' as county_fips
    expect:
      rows:
        - {county_fips: a_tenth, far_customers: 3, far_depots: null}
        - {county_fips: all, far_customers: 2, far_depots: null}
        - {county_fips: no_depot, far_customers: 0, far_depots: the depot Grocer}
