models:
  - name: chain_ranking
    description: >-
      One row per scenario and chain, partner or not, in the order that brings most orders within
      reach soonest.
    data_tests:
      - primary_key:
          name: chain_ranking_key
          arguments: {columns: [county_fips, scenario, chain]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: signing_order, data_type: integer, description: '{{ doc("signing_order") }}'}
      - {name: chain, data_type: varchar, description: '{{ doc("chain") }}'}
      - name: candidate_stores
        data_type: integer
        description: The chain's stores within a mile of a desert.
      - {name: orders_added, data_type: integer, description: '{{ doc("orders_added") }}'}
      - {name: orders_alone, data_type: integer, description: '{{ doc("orders_alone") }}'}
      - {name: orders_reached, data_type: integer, description: '{{ doc("orders_reached") }}'}
      - {name: reach_share, data_type: double, description: '{{ doc("ranked_reach_share") }}'}

  - name: hub_choices
    description: One row per scenario and way of choosing hubs that was routed.
    data_tests:
      - primary_key:
          name: hub_choices_key
          arguments: {columns: [county_fips, scenario, hub_choice]}
      - accepted_values:
          name: hub_choices_solver_status
          arguments:
            column_name: solver_status
            values: [
              optimal, orders_not_proven, stores_not_proven, cost_not_proven, walk_not_proven
            ]
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, data_type: varchar, description: '{{ doc("hub_choice") }}'}
      - name: is_kept
        data_type: boolean
        description: Whether the other result tables show this choice.
      - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
      - {name: accepted_orders, data_type: integer, description: '{{ doc("accepted_orders") }}'}
      - {name: mean_walk_m, data_type: double, description: '{{ doc("mean_walk_m") }}'}
      - {name: hub_usd, data_type: double, description: '{{ doc("hub_usd") }}'}
      - {name: hub_usd_per_order, data_type: double, description: '{{ doc("hub_usd_per_order") }}'}
      - {name: solver_status, data_type: varchar, description: '{{ doc("solver_status") }}'}
      - name: solver_gap
        data_type: double
        description: "The most by which that goal may miss its best, as a share: 0 when optimal."

  - name: hub_frontier
    description: >-
      One row per scenario and number of hubs: the most orders that so many can serve, whatever
      `max_hubs` and the fleet.
    data_tests:
      - primary_key:
          name: hub_frontier_key
          arguments: {columns: [county_fips, scenario, hubs]}
      - holds:
          name: hub_frontier_identities
          arguments:
            identities:
              - share_of_reach <= 1
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: hubs, data_type: integer, description: '{{ doc("hubs") }}'}
      - {name: orders, data_type: integer, description: '{{ doc("frontier_orders") }}'}
      - {name: solver_status, data_type: varchar, description: '{{ doc("solver_status") }}'}
      - {name: gap, data_type: double, description: '{{ doc("gap") }}'}
      - name: service_level
        data_type: double
        description: Those orders as a share of the customers who order, 0 to 1.
      - name: share_of_reach
        data_type: double
        description: >-
          Those orders as a share of the orders within reach of any partner store, 0 to 1.

  - name: hub_targets
    description: >-
      One row per scenario and target: the fewest hubs that serve 50, 80, 90 and 100% of the
      orders within reach.
    data_tests:
      - primary_key:
          name: hub_targets_key
          arguments: {columns: [county_fips, scenario, target_pct]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - name: target_pct
        data_type: integer
        description: The percentage of the orders within reach that is to be served.
      - name: hubs
        data_type: integer
        description: The fewest hubs that serve that many. Null if hub capacity does not allow it.

  - name: independent_ranking
    description: >-
      One row per scenario and independent store or extra site that would add most once every
      chain is signed, up to 50.
    data_tests:
      - primary_key:
          name: independent_ranking_key
          arguments: {columns: [county_fips, scenario, store_id]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: signing_order, data_type: integer, description: '{{ doc("signing_order") }}'}
      - {name: store_id, data_type: varchar, description: '{{ doc("store_id") }}'}
      - {name: store_name, data_type: varchar, description: '{{ doc("store_name") }}'}
      - {name: address, data_type: varchar, description: '{{ doc("address") }}'}
      - {name: is_extra_site, data_type: boolean, description: '{{ doc("is_extra_site") }}'}
      - {name: orders_added, data_type: integer, description: '{{ doc("orders_added") }}'}
      - {name: orders_alone, data_type: integer, description: '{{ doc("orders_alone") }}'}
      - {name: orders_reached, data_type: integer, description: '{{ doc("orders_reached") }}'}
      - {name: reach_share, data_type: double, description: '{{ doc("ranked_reach_share") }}'}

  - name: mixed_plans
    description: >-
      One row per scenario with `mixed_plan`: hubs, and home delivery for those whom no hub
      serves, beside home delivery for all.
    data_tests:
      - primary_key:
          name: mixed_plans_key
          arguments: {columns: [county_fips, scenario]}
      - holds:
          name: mixed_plans_identities
          arguments:
            identities:
              - served_orders <= customers
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - {name: customers, data_type: integer, description: '{{ doc("customers") }}'}
      - name: hub_orders
        data_type: integer
        description: Orders collected at a hub.
      - {name: fallback_orders, data_type: integer, description: '{{ doc("fallback_orders") }}'}
      - name: served_orders
        data_type: integer
        description: "Orders delivered in both plans: all that a van can serve."
      - name: mixed_drive_min
        data_type: double
        description: Minutes of driving in the mixed plan.
      - {name: home_for_all_drive_min, data_type: double, description: '{{ doc("home_for_all_drive_min") }}'}
      - name: mixed_wait_min
        data_type: double
        description: Minutes of waiting in the mixed plan.
      - {name: home_for_all_wait_min, data_type: double, description: '{{ doc("home_for_all_wait_min") }}'}
      - name: mixed_service_min
        data_type: double
        description: Minutes of handing over in the mixed plan.
      - {name: home_for_all_service_min, data_type: double, description: '{{ doc("home_for_all_service_min") }}'}
      - name: mixed_paid_min
        data_type: double
        description: Driving, waiting and service minutes in the mixed plan.
      - {name: home_for_all_paid_min, data_type: double, description: '{{ doc("home_for_all_paid_min") }}'}
      - name: mixed_routes
        data_type: integer
        description: The number of routes in the mixed plan.
      - {name: home_for_all_routes, data_type: integer, description: '{{ doc("home_for_all_routes") }}'}
      - name: mixed_usd
        data_type: double
        description: "The day's cost of the mixed plan: hub routes, hubs' pay and fallback routes."
      - name: home_for_all_usd
        data_type: double
        description: The day's cost of delivering every order to its home.
      - name: mixed_usd_per_order
        data_type: double
        description: Dollars per order in the mixed plan. Null with no orders.
      - name: mixed_subsidy_usd_per_day
        data_type: double
        description: >-
          The day's dollars needed to hold the customer's fee at `target_fee_usd` in the mixed
          plan.
      - name: home_for_all_usd_per_order
        data_type: double
        description: Dollars per order in home delivery for all. Null with no orders.
      - name: home_for_all_subsidy_usd_per_day
        data_type: double
        description: >-
          The day's dollars needed to hold the customer's fee at `target_fee_usd` in home delivery
          for all.
      - name: saved_share_of_usd
        data_type: double
        description: The share of the dollars of home delivery for all that the mixed plan saves.

  - name: next_partners
    description: >-
      One row per scenario and chain or single store that would bring more orders within reach than
      its own partners do, up to 50 of each. The two kinds are ranked apart.
    data_tests:
      - primary_key:
          name: next_partners_key
          arguments: {columns: [county_fips, scenario, kind, signing_order]}
    columns:
      - {name: county_fips, data_type: varchar, description: '{{ doc("county_fips") }}'}
      - {name: scenario, data_type: varchar, description: '{{ doc("scenario") }}'}
      - name: kind
        data_type: varchar
        description: "`chain`, or `store` for one store or site, which may belong to a chain."
      - {name: signing_order, data_type: integer, description: '{{ doc("signing_order") }}'}
      - {name: name, data_type: varchar, description: The chain's or the store's name.}
      - {name: store_id, data_type: varchar, description: The store's id. Null for a chain.}
      - name: orders_added
        data_type: integer
        description: Orders that come within reach, beyond the partners' and those of the rows before.
