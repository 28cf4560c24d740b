data_tests:
  - name: looser_scenarios_cost_no_more
    description: >-
      Some scenario costs over 1% more than a tighter one over the same stops, which can only be
      solver error. A higher `effort` lessens it.
  - name: both_modes_deliver_each_accepted_order
    description: Home and hub routes each carry every accepted order once, and no other.
  - name: nobody_walks_beyond_the_limit
    description: No customer is sent further than the scenario's `walk_m`.
  - name: routes_keep_to_the_settings
    description: No route exceeds the vehicle or the horizon, and no depot its fleet.
  - name: every_apportioned_customer_is_placed
    description: Each tract has as many simulated customers, for each seed, as it was apportioned.
  - name: the_mixed_plan_and_home_for_all_serve_the_same
    description: The two plans that `mixed_plans` compares carry the same number of orders.
  - name: program_budgets_add_up
    description: Each mode's quantities times prices sum to its cost in `program_results`.
  - name: program_trips_start_at_a_listed_place
    description: Each van's base is in `supermarkets` or in `depots`.
