models:
  - name: stg_retailers
    description: One row per county and SNAP retailer in or within about 80 km of it.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: store_id, description: '{{ doc("store_id") }}'}
      - {name: store_name, description: '{{ doc("store_name") }}'}
      - {name: store_type, description: '{{ doc("store_type") }}'}
      - {name: address, description: '{{ doc("address") }}'}
      - {name: city, description: '{{ doc("city") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: tract_geoid, description: '{{ doc("holding_tract") }}'}
      - name: county_distance_m
        description: Metres to the county, 0 inside it. Null beyond 2 km.
      - name: plain_name
        description: The store's name in capitals and without punctuation, for matching patterns.

  - name: stg_route_stops
    description: One row per stop of the routes in `stg_routes`.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: mode, description: '{{ doc("mode") }}'}
      - {name: route_id, description: '{{ doc("route_id") }}'}
      - {name: seq, description: '{{ doc("seq") }}'}
      - {name: stop_id, description: '{{ doc("stop_id") }}'}
      - {name: orders, description: '{{ doc("orders") }}'}
      - {name: totes, description: '{{ doc("totes") }}'}
      - {name: arrive_min, description: '{{ doc("arrive_min") }}'}
      - {name: start_min, description: '{{ doc("start_min") }}'}
      - {name: service_min, description: '{{ doc("service_min") }}'}
      - {name: window_start_min, description: '{{ doc("window_start_min") }}'}
      - {name: window_end_min, description: '{{ doc("window_end_min") }}'}

  - name: stg_routes
    description: >-
      One row per checked route of each choice of hubs. Home delivery for all is a further mode
      here.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: scenario, description: '{{ doc("scenario") }}'}
      - {name: hub_choice, description: '{{ doc("hub_choice") }}'}
      - {name: mode, description: '{{ doc("mode") }}'}
      - {name: route_id, description: '{{ doc("route_id") }}'}
      - {name: depot_id, description: '{{ doc("depot_id") }}'}
      - {name: depart_min, description: '{{ doc("depart_min") }}'}
      - {name: return_min, description: '{{ doc("return_min") }}'}
      - {name: drive_min, description: '{{ doc("drive_min") }}'}
      - {name: wait_min, description: '{{ doc("wait_min") }}'}
      - {name: service_min, description: '{{ doc("service_min") }}'}
      - {name: drive_miles, description: '{{ doc("drive_miles") }}'}
      - {name: polyline, description: '{{ doc("polyline") }}'}

  - name: stg_user_orders
    description: One row per order in the user's file.
    columns:
      - {name: county_fips, description: '{{ doc("county_fips") }}'}
      - {name: customer_id, description: '{{ doc("customer_id") }}'}
      - {name: tract_geoid, description: '{{ doc("holding_tract") }}'}
      - {name: lon, description: '{{ doc("lon") }}'}
      - {name: lat, description: '{{ doc("lat") }}'}
      - {name: totes, description: '{{ doc("totes") }}'}
      - {name: window_start_min, description: '{{ doc("own_window_start") }}'}
      - {name: window_end_min, description: '{{ doc("own_window_end") }}'}
