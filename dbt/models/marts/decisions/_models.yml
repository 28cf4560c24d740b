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
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: signing_order, description: '{{ doc("signing_order") }}'}
      - {name: chain, description: '{{ doc("chain") }}'}
      - name: candidate_stores
        description: The chain's stores within a mile of a desert.
      - {name: orders_added, description: '{{ doc("orders_added") }}'}
      - {name: orders_alone, description: '{{ doc("orders_alone") }}'}
      - {name: orders_reached, description: '{{ doc("orders_reached") }}'}
      - {name: reach_share, description: '{{ doc("ranked_reach_share") }}'}

  - name: hub_choices
    description: One row per scenario and way of choosing hubs that was routed.
    data_tests:
      - primary_key:
          name: hub_choices_key
          arguments: {columns: [county_fips, scenario, hub_choice]}
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - name: is_kept
        description: Whether the other result tables show this choice.
      - {name: hubs, description: '{{ doc("hubs") }}'}
      - {name: accepted_orders, description: '{{ doc("accepted_orders") }}'}
      - {name: mean_walk_m, description: '{{ doc("mean_walk_m") }}'}
      - {name: hub_usd, description: '{{ doc("hub_usd") }}'}
      - {name: hub_usd_per_order, description: '{{ doc("hub_usd_per_order") }}'}
      - {name: solver_status, description: '{{ doc("solver_status") }}'}
      - name: solver_gap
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
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hubs, description: '{{ doc("hubs") }}'}
      - {name: orders, description: '{{ doc("frontier_orders") }}'}
      - {name: solver_status, description: '{{ doc("solver_status") }}'}
      - {name: gap, description: '{{ doc("gap") }}'}
      - name: service_level
        description: Those orders as a share of the customers who order, 0 to 1.
      - name: share_of_reach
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
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - name: target_pct
        description: The percentage of the orders within reach that is to be served.
      - name: hubs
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
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: signing_order, description: '{{ doc("signing_order") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: is_extra_site, description: '{{ doc("is_extra_site") }}'}
      - {name: orders_added, description: '{{ doc("orders_added") }}'}
      - {name: orders_alone, description: '{{ doc("orders_alone") }}'}
      - {name: orders_reached, description: '{{ doc("orders_reached") }}'}
      - {name: reach_share, description: '{{ doc("ranked_reach_share") }}'}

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
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: customers, description: '{{ doc("customers") }}'}
      - name: hub_orders
        description: Orders collected at a hub.
      - {name: fallback_orders, description: '{{ doc("fallback_orders") }}'}
      - name: served_orders
        description: "Orders delivered in both plans: all that a van can serve."
      - name: mixed_drive_min
        description: Minutes of driving in the mixed plan.
      - {name: home_for_all_drive_min, description: '{{ doc("home_for_all_drive_min") }}'}
      - name: mixed_wait_min
        description: Minutes of waiting in the mixed plan.
      - {name: home_for_all_wait_min, description: '{{ doc("home_for_all_wait_min") }}'}
      - name: mixed_service_min
        description: Minutes of handing over in the mixed plan.
      - {name: home_for_all_service_min, description: '{{ doc("home_for_all_service_min") }}'}
      - name: mixed_paid_min
        description: Driving, waiting and service minutes in the mixed plan.
      - {name: home_for_all_paid_min, description: '{{ doc("home_for_all_paid_min") }}'}
      - name: mixed_routes
        description: The number of routes in the mixed plan.
      - {name: home_for_all_routes, description: '{{ doc("home_for_all_routes") }}'}
      - name: mixed_usd
        description: "The day's cost of the mixed plan: hub routes, hubs' pay and fallback routes."
      - name: home_for_all_usd
        description: The day's cost of delivering every order to its home.
      - name: mixed_usd_per_order
        description: Dollars per order in the mixed plan. Null with no orders.
      - name: mixed_subsidy_usd_per_day
        description: >-
          The day's dollars needed to hold the customer's fee at `target_fee_usd` in the mixed
          plan.
      - name: home_for_all_usd_per_order
        description: Dollars per order in home delivery for all. Null with no orders.
      - name: home_for_all_subsidy_usd_per_day
        description: >-
          The day's dollars needed to hold the customer's fee at `target_fee_usd` in home delivery
          for all.
      - name: saved_share_of_usd
        description: The share of the dollars of home delivery for all that the mixed plan saves.
