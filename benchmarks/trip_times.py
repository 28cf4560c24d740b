"""Compare driving times with measured trips in Washington, DC.

    python benchmarks/trip_times.py

Each row scores trips that were held out of its fit. It exits with 1 if the roads miss a target.
"""

import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from data_lake.readers.roads.pieces import read_roads, with_speeds
from foodhub_opt.network import Roads, round_trips

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
TRAFFIC_TRIED = [tenths / 10 for tenths in range(6, 16)]
RATIO_TARGET = (0.85, 1.2)
ERROR_TARGET = 0.2


def ratios(roads: Roads, trips: pd.DataFrame) -> np.ndarray:
    """Our time over the measured time, for each trip."""

    def points(end: str) -> pd.DataFrame:
        columns = {end: "id", f"{end}_lon": "lon", f"{end}_lat": "lat"}
        return trips[list(columns)].rename(columns=columns).drop_duplicates("id")

    ours = round_trips(roads, points("origin"), points("destination"))
    pairs = list(zip(trips["origin"], trips["destination"], strict=True))
    out_s = ours.set_index(["depot_id", "id"])["out_s"].loc[pairs]
    return out_s.to_numpy() / trips["mean_trip_s"].to_numpy()


def scores(roads: Roads, trips: pd.DataFrame) -> pd.DataFrame:
    ratio = {t: ratios(replace(roads, traffic=t), trips) for t in [0, *TRAFFIC_TRIED]}
    is_odd = (trips["destination"].astype(int) % 2 == 1).to_numpy()
    checks = [
        ("nothing", "all", np.ones(len(trips), dtype=bool), 0.0),
        # The delays themselves were fitted to the even destinations.
        ("even destinations", "odd destinations", is_odd, 1.0),
    ]
    for origin in sorted(set(trips["origin"])):
        held = (trips["origin"] == origin).to_numpy()
        errors = [np.abs(ratio[t][~held] - 1).mean() for t in TRAFFIC_TRIED]
        best = TRAFFIC_TRIED[np.argmin(errors)]
        checks.append(("the other origin", f"origin {origin}", held, best))
    return pd.DataFrame(
        {
            "fitted on": fitted,
            "checked on": checked,
            "trips": held.sum(),
            "traffic": traffic,
            "median ratio": np.median(ratio[traffic][held]),
            "mean error": np.abs(ratio[traffic][held] - 1).mean(),
        }
        for fitted, checked, held, traffic in checks
    )


def main() -> int:
    ids = {"origin": str, "destination": str}
    trips = pd.read_csv(DATA / "measured" / "dc_trip_times_derived.csv").astype(ids)
    pieces = with_speeds(read_roads(DATA / "roads" / "tl_2018_11001_roads.zip").rows, {})
    on_roads, straight = scores(Roads(pieces), trips), scores(Roads(None), trips)
    for title, table in (("TIGER roads", on_roads), ("Straight lines", straight)):
        print(title, table.round(3).to_string(index=False), sep="\n", end="\n\n")
    checked = on_roads[on_roads["traffic"] > 0]
    is_met = checked["median ratio"].between(*RATIO_TARGET) & (
        checked["mean error"] <= ERROR_TARGET
    )
    return 0 if is_met.all() else 1


if __name__ == "__main__":
    sys.exit(main())
