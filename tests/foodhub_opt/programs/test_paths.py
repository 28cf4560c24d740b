import numpy as np
import polyline

from tests.foodhub_opt.programs.cases import town


def test_each_trips_line_runs_from_its_grocer_through_its_hubs_and_back():
    case = town(seed=1)
    tables = case.plan(effort=0.1)
    at = {
        p.id: (p.lat, p.lon) for places in (case.stores, case.grocers) for p in places.itertuples()
    }
    trips = tables.trips.query("mode == 'hub'").merge(tables.paths, validate="1:1")
    stops = tables.stops.query("mode == 'hub'").groupby(["day", "van", "trip"])["stop_id"].agg(list)
    assert len(trips) == len(stops) > 1
    for trip in trips.itertuples():
        calls = [trip.depot_id, *stops[trip.day, trip.van, trip.trip], trip.depot_id]
        np.testing.assert_allclose(
            polyline.decode(trip.polyline), [at[c] for c in calls], atol=1e-5
        )
